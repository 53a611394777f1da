Console.WriteLine(new Ok().Success);
class Result { public bool Success { get; protected init; } }
class Ok : Result { public Ok() { Success = true; } }
