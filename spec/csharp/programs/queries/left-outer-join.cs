var rooms = new List<Room> { new(1, "Attic"), new(2, "Cellar"), new(3, "Hall") };
var lamps = new List<Lamp> { new(3, 40), new(1, 25), new(3, 60) };

var lit =
    from room in rooms
    join lamp in lamps on room.Id equals lamp.RoomId into found
    from lamp in found.DefaultIfEmpty()
    select new { room.Name, Watts = lamp?.Watts ?? 0, Dark = lamp == null, Maybe = lamp?.Watts };
foreach (var row in lit) Console.WriteLine(row);

record Room(int Id, string Name);
record Lamp(int RoomId, int Watts);
