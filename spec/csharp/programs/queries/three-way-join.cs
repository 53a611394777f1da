var students = new[] { (Id: 1, Name: "Ada"), (Id: 2, Name: "Bo") };
var courses = new[] { (Code: "M1", Title: "Algebra", Credits: 5), (Code: "H2", Title: "Rome", Credits: 3) };
var marks = new[] { (Student: 2, Course: "M1", Mark: 61), (Student: 1, Course: "H2", Mark: 80), (Student: 1, Course: "M1", Mark: 73) };

var weighted =
    from s in students
    join m in marks on s.Id equals m.Student
    join c in courses on m.Course equals c.Code
    let points = m.Mark * c.Credits
    orderby c.Title
    group new { points, c.Credits } by s.Name into results
    select (Name: results.Key, Mean: results.Sum(r => r.points) / results.Sum(r => r.Credits));
foreach (var row in weighted) Console.WriteLine($"{row.Name} {row.Mean} {row}");
