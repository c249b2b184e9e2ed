global using Rows = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<object?>>;
