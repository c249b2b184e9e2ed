namespace CascadeGraphDb.Engine;

/// <summary>The caller's data or options are wrong. The message names the cause, and is fit to show as it is.</summary>
/// <param name="message">What is wrong and, where that is known, how to put it right.</param>
/// <param name="innerException">The failure that revealed it.</param>
public class InputException(string message, Exception? innerException = null) : Exception(message, innerException);
