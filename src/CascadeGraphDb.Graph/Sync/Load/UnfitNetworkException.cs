using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>A network cannot go into this graph, though another might. Nothing of it was written.</summary>
/// <param name="message">What is wrong with it.</param>
public sealed class UnfitNetworkException(string message) : InputException(message);
