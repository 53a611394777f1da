using System.Net;
Console.WriteLine((int)HttpStatusCode.NotFound);
