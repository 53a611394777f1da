using System.Globalization;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

record SourceFile(string Path, string Text);

/// <summary>A method, and if the source declares it, the file and the offset at which it ends.</summary>
record Target(string Name, string? Declaration);

record Meaning(int Start, int End, string? Type, string? Converted, string? Constant, Target? Target);

record CompilerError(int Start, string Message);

record Meanings(Meaning[] Expressions, CompilerError[] Errors)
{
    /// <summary>What Roslyn makes of each expression in some files, which are compiled together.</summary>
    public static Meanings[] Of(string json)
    {
        var files = JsonSerializer.Deserialize<SourceFile[]>(json, JsonSerializerOptions.Web)!;
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)).ToArray();
        var compilation = Runner.Empty.AddSyntaxTrees(trees);
        return [.. trees.Select(tree => In(compilation.GetSemanticModel(tree)))];
    }

    static Meanings In(SemanticModel model)
    {
        var expressions = model.SyntaxTree.GetRoot()
            .DescendantNodes(node => node is not (AttributeListSyntax or UsingDirectiveSyntax or InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } }))
            .OfType<ExpressionSyntax>()
            .Where(node => IsValue(model, node))
            .Select(node => MeaningOf(model, node))
            .Where(meaning => meaning.Type is not null || meaning.Converted is not null);
        var errors = model.GetDiagnostics()
            .Where(each => each.Severity == DiagnosticSeverity.Error)
            .Select(error => new CompilerError(error.Location.SourceSpan.Start, $"{error.Id} {error.GetMessage()}"));
        return new([.. expressions], [.. errors]);
    }

    /// <summary>Leaves out names of types, labels, and the syntax that only wraps another expression.</summary>
    static bool IsValue(SemanticModel model, ExpressionSyntax node) => node switch
    {
        ParenthesizedExpressionSyntax or CheckedExpressionSyntax or QueryExpressionSyntax or InitializerExpressionSyntax => false,
        ThisExpressionSyntax or OmittedArraySizeExpressionSyntax or ArrayTypeSyntax or NullableTypeSyntax or DeclarationExpressionSyntax or ImplicitElementAccessSyntax => false,
        TupleExpressionSyntax tuple when IsDeconstructed(tuple) => false,
        IdentifierNameSyntax { Parent: SelectClauseSyntax or GroupClauseSyntax } when model.GetSymbolInfo(node).Symbol is IRangeVariableSymbol => false,
        _ when node.Ancestors().OfType<ExpressionColonSyntax>().Any() => false,
        LiteralExpressionSyntax { Parent: PrefixUnaryExpressionSyntax, Token.Text: "2147483648" or "9223372036854775808" } => false,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } => false,
        SimpleNameSyntax { Parent: MemberAccessExpressionSyntax access } when access.Name == node => false,
        { Parent: MemberBindingExpressionSyntax or BaseExpressionColonSyntax or NameEqualsSyntax } => false,
        { Parent: AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } member } when member.Left == node => false,
        _ => !SyntaxFacts.IsInTypeOnlyContext(node) && model.GetSymbolInfo(node).Symbol is not INamespaceOrTypeSymbol,
    };

    static bool IsDeconstructed(TupleExpressionSyntax tuple) => tuple.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == tuple,
        ForEachVariableStatementSyntax loop => loop.Variable == tuple,
        ArgumentSyntax { Parent: TupleExpressionSyntax outer } => IsDeconstructed(outer),
        _ => false,
    };

    static Meaning MeaningOf(SemanticModel model, ExpressionSyntax node)
    {
        var info = model.GetTypeInfo(node);
        var constant = model.GetConstantValue(node).Value switch
        {
            null or decimal => null,
            bool value => value ? "true" : "false",
            float value => ((double)value).ToString("R", CultureInfo.InvariantCulture),
            char value => ((int)value).ToString(),
            string value => value.Length.ToString(),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
        return new(StartOf(node), node.Span.End, NameOf(info.Type), NameOf(info.ConvertedType), constant, TargetOf(model, node));
    }

    /// <summary>To Roslyn, the <c>.b</c> of <c>a?.b</c> is an expression. To our parser, it starts at <c>a</c>.</summary>
    static int StartOf(ExpressionSyntax node) =>
        node.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax { Parent: ElementBindingExpressionSyntax }
            ? StartOf(node.Ancestors().OfType<ConditionalAccessExpressionSyntax>().First(access => access.WhenNotNull.SpanStart == node.SpanStart))
            : node.SpanStart;

    static Target? TargetOf(SemanticModel model, ExpressionSyntax node)
    {
        if (node is CastExpressionSyntax or RangeExpressionSyntax or ElementAccessExpressionSyntax or ElementBindingExpressionSyntax) return null;
        if (model.GetSymbolInfo(node).Symbol is not IMethodSymbol method) return null;
        if (method.MethodKind is MethodKind.AnonymousFunction or MethodKind.BuiltinOperator or MethodKind.DelegateInvoke) return null;
        var written = (method.PartialImplementationPart ?? method.ReducedFrom ?? method).DeclaringSyntaxReferences.FirstOrDefault();
        var isDeclared = written is not null && !method.IsImplicitlyDeclared;
        if (!isDeclared && method.MethodKind is not (MethodKind.Ordinary or MethodKind.ReducedExtension)) return null;
        return new(method.Name, isDeclared ? $"{written!.SyntaxTree.FilePath}:{written.Span.End}" : null);
    }

    static IEnumerable<ITypeSymbol> ArgumentsOf(INamedTypeSymbol? type) =>
        type is null ? [] : [.. ArgumentsOf(type.ContainingType), .. type.TypeArguments];

    /// <summary>A type without its namespace, annotations or the names in its tuples. One that is not known has a `!`.</summary>
    static string? NameOf(ITypeSymbol? type) => type switch
    {
        null => null,
        IErrorTypeSymbol => "!",
        IArrayTypeSymbol array => $"{NameOf(array.ElementType)}[{new string(',', array.Rank - 1)}]",
        INamedTypeSymbol { IsAnonymousType: true, DelegateInvokeMethod: null } => $"{{{List(type.GetMembers().OfType<IPropertySymbol>().Select(each => each.Type))}}}",
        INamedTypeSymbol { IsTupleType: true } tuple => $"({List(tuple.TupleElements.Select(each => each.Type))})",
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => $"{NameOf(nullable.TypeArguments[0])}?",
        INamedTypeSymbol { IsGenericType: true } generic => $"{generic.Name}<{List(ArgumentsOf(generic))}>",
        { SpecialType: SpecialType.None } => type.Name,
        _ => type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
    };

    static string List(IEnumerable<ITypeSymbol> types) => string.Join(", ", types.Select(NameOf));
}
