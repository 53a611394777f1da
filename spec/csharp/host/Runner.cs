using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

record Run(string Output, string? Thrown, string[] CompilerErrors);

/// <summary>Compiles a program in memory, as a new console project would, and runs it.</summary>
static class Runner
{
    static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """);

    public static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Program",
        [ImplicitUsings],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System."))
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.ConsoleApplication, concurrentBuild: false));

    public static Run Run(string source)
    {
        using var image = new MemoryStream();
        var result = Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source)).Emit(image);
        if (!result.Success)
        {
            var errors = result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error);
            return new("", null, [.. errors.Select(error => error.ToString())]);
        }

        image.Position = 0;
        var context = new AssemblyLoadContext(null, isCollectible: true);
        var main = context.LoadFromStream(image).EntryPoint!;
        var output = new StringWriter { NewLine = "\n" };
        Console.SetOut(output);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            main.Invoke(null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()]);
            return new(output.ToString(), null, []);
        }
        catch (TargetInvocationException error)
        {
            return new(output.ToString(), error.InnerException!.ToString(), []);
        }
        finally
        {
            context.Unload();
        }
    }
}
