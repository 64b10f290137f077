using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RiverSeismic.Sdk.Tests;

[Collection(nameof(Terminal))]
public partial class ManualTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Threading; global using System.Threading.Tasks;";

    private static readonly CSharpParseOptions Net8Default = new(LanguageVersion.CSharp12);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !path.Contains("CsCheck") && !Path.GetFileName(path).Contains("Tests"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.Root, "*.md")
            .Concat(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories))
            .Concat(Packages.Names.Select(name => Path.Combine(Packages.Folder(name), "README.md")))
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_of_a_page_compiles_and_its_links_lead_somewhere(string page)
    {
        var folder = Path.GetDirectoryName(Path.Combine(Repository.Root, page));
        var links = LocalLink().Matches(Read(page)).Select(link => link.Groups[1].Value);

        Assert.All(Programs(page), program => Assert.Empty(Compile(program).GetDiagnostics().Where(IsFault)));
        Assert.All(links, link => Assert.True(Path.Exists(Path.Combine(folder, link)), link));
    }

    [Fact]
    public void The_readmes_program_verifies_its_gate_and_writes_a_report()
    {
        using var image = new MemoryStream();
        Assert.True(Compile(Programs("README.md").First()).Emit(image).Success);
        using var terminal = new Terminal();

        Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]);

        Assert.Contains("Verdict: pass\n", terminal.Output);
        Assert.Contains("<math>", File.ReadAllText(Assert.Single(Directory.GetFiles(".", "*.html"))));
    }

    private static bool IsFault(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1701";

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    private static IEnumerable<string> Programs(string page) => CodeBlock().Matches(Read(page)).Select(block => block.Groups[1].Value);

    private static CSharpCompilation Compile(string program)
    {
        var tree = CSharpSyntaxTree.ParseText(program, Net8Default);
        var hasStatements = tree.GetCompilationUnitRoot().Members.Any(member => member.IsKind(SyntaxKind.GlobalStatement));
        var kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var options = new CSharpCompilationOptions(kind, nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create("Example", [tree, CSharpSyntaxTree.ParseText(ImplicitUsings, Net8Default)], References, options);
    }

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\(([\w./-]+\.\w+|[\w./-]+/)(#[^)]*)?\)")]
    private static partial Regex LocalLink();
}
