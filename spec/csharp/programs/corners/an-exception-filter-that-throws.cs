try { throw new InvalidOperationException("jam"); }
catch (Exception e) when (e.InnerException.Message == "x") { Console.WriteLine("first"); }
catch (Exception e) { Console.WriteLine("second " + e.Message); }
