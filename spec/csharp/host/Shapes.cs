using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

/// <summary>
/// Describes how Roslyn reads an expression, as a sorted list of <c>start-end kind</c>. The kinds
/// are the translator's. Two trees with the same list group and classify the text alike.
/// </summary>
static class Shapes
{
    /// <summary>Empty if the text is not one expression of safe C#.</summary>
    public static string[] Of(string source)
    {
        var root = SyntaxFactory.ParseExpression(source);
        if (root.GetDiagnostics().Any(each => each.Severity == DiagnosticSeverity.Error)) return [];
        if (root.DescendantNodes().Any(IsNeverSafeCode)) return [];
        return
        [
            .. root.DescendantNodesAndSelf()
                .Select(Describe)
                .OfType<string>()
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Roslyn's parser takes these, and leaves it to a later stage to refuse them.</summary>
    static bool IsNeverSafeCode(SyntaxNode node) =>
        node.Kind() is SyntaxKind.PointerType or SyntaxKind.PointerIndirectionExpression
            or SyntaxKind.AddressOfExpression
        || node is DeclarationExpressionSyntax
        {
            Parent.Parent: TupleExpressionSyntax { Parent: not AssignmentExpressionSyntax },
        };

    static string? Describe(SyntaxNode node) =>
        KindOf(node) is { } kind ? $"{StartOf(node)}-{node.Span.End} {kind}" : null;

    // Roslyn hangs the rest of a chain under its `?.`, and the translator keeps the chain flat.
    static int StartOf(SyntaxNode node)
    {
        if (node.GetFirstToken().Parent is not (MemberBindingExpressionSyntax or BracketedArgumentListSyntax { Parent: ElementBindingExpressionSyntax }))
            return node.SpanStart;
        var access = node.Ancestors()
            .OfType<ConditionalAccessExpressionSyntax>()
            .First(each => each.WhenNotNull.SpanStart == node.SpanStart);
        return StartOf(access);
    }

    static string? KindOf(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "is" } or IsPatternExpressionSyntax => "is",
        BinaryExpressionSyntax { OperatorToken.Text: "as" } => "as",
        BinaryExpressionSyntax binary => $"binary {binary.OperatorToken.Text}",
        AssignmentExpressionSyntax assignment when IsInitializerMember(assignment) => null,
        AssignmentExpressionSyntax assignment => $"assignment {assignment.OperatorToken.Text}",
        PrefixUnaryExpressionSyntax unary => $"unary {unary.OperatorToken.Text}",
        AwaitExpressionSyntax => "unary await",
        PostfixUnaryExpressionSyntax postfix => $"postfix {postfix.OperatorToken.Text}",
        MemberAccessExpressionSyntax member when !IsInPatternName(member) => $"member {NameOf(member.Name)}",
        MemberBindingExpressionSyntax member => $"member ?{NameOf(member.Name)}",
        ElementAccessExpressionSyntax => "element",
        ElementBindingExpressionSyntax => "element ?",
        InvocationExpressionSyntax => "call",
        ConditionalExpressionSyntax => "conditional",
        RangeExpressionSyntax => "range",
        ParenthesizedExpressionSyntax when !IsWholePattern(node) => "parenthesized",
        TupleExpressionSyntax => "tuple",
        CastExpressionSyntax => "cast",
        SwitchExpressionSyntax => "switchExpression",
        SwitchExpressionArmSyntax => "switchArm",
        WithExpressionSyntax => "with",
        AnonymousFunctionExpressionSyntax => "lambda",
        BaseObjectCreationExpressionSyntax => "new",
        ArrayCreationExpressionSyntax or ImplicitArrayCreationExpressionSyntax => "newArray",
        AnonymousObjectCreationExpressionSyntax => "anonymous",
        CollectionExpressionSyntax => "collection",
        SpreadElementSyntax => "spread",
        DeclarationExpressionSyntax => "declaration",
        ThrowExpressionSyntax => "throwExpression",
        InterpolatedStringExpressionSyntax => "interpolated",
        QueryExpressionSyntax => "query",
        FromClauseSyntax => "from",
        LetClauseSyntax => "let",
        WhereClauseSyntax => "where",
        JoinClauseSyntax => "join",
        OrderingSyntax => "ordering",
        SelectClauseSyntax => "select",
        GroupClauseSyntax => "group",
        UnaryPatternSyntax => "notPattern",
        BinaryPatternSyntax pattern => $"binaryPattern {pattern.OperatorToken.Text}",
        RelationalPatternSyntax pattern => $"relationalPattern {pattern.OperatorToken.Text}",
        RecursivePatternSyntax => "recursivePattern",
        ListPatternSyntax => "listPattern",
        SlicePatternSyntax => "slicePattern",
        SingleVariableDesignationSyntax => "variable",
        LiteralExpressionSyntax literal => KindOf(literal.Token.Value, literal.Kind()),
        _ => null,
    };

    static string? KindOf(object? value, SyntaxKind kind) => kind switch
    {
        SyntaxKind.NumericLiteralExpression => $"number {value!.GetType().Name}",
        SyntaxKind.StringLiteralExpression or SyntaxKind.CharacterLiteralExpression =>
            $"text {string.Join(",", value!.ToString()!.Select(unit => (int)unit))}",
        _ => null,
    };

    static string NameOf(SimpleNameSyntax name) => $"{name.Identifier.ValueText}/{name.Arity}";

    /// <summary>Roslyn reads the parentheses of <c>is (1)</c> as part of the constant.</summary>
    static bool IsWholePattern(SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(outer => outer is not ParenthesizedExpressionSyntax)
            is ConstantPatternSyntax;

    static bool IsInitializerMember(AssignmentExpressionSyntax assignment) =>
        assignment.Parent is InitializerExpressionSyntax
        && assignment.Left is IdentifierNameSyntax or ImplicitElementAccessSyntax;

    /// <summary>Whether a pattern is only <c>A.B</c>, which may be a type, or names a member so.</summary>
    static bool IsInPatternName(MemberAccessExpressionSyntax member)
    {
        SyntaxNode outer = member;
        while (outer.Parent is MemberAccessExpressionSyntax or ParenthesizedExpressionSyntax)
            outer = outer.Parent;
        return member.GetFirstToken().IsKind(SyntaxKind.IdentifierToken)
            && outer.Parent is ConstantPatternSyntax or ExpressionColonSyntax or CaseSwitchLabelSyntax;
    }
}
