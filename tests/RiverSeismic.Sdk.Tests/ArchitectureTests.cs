using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;

namespace RiverSeismic.Sdk.Tests;

public class ArchitectureTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<string, string[]> Uses = new()
    {
        ["Core"] = [],
        ["Spectra"] = ["Core"],
        ["Ground"] = ["Spectra"],
        ["Sections"] = ["Core"],
        ["FrameFem"] = ["Sections"],
        ["Piles"] = ["Ground", "FrameFem"],
        ["SoilStructure"] = ["Piles"],
        ["Checks.Gate"] = ["Piles"],
        ["Checks.PumpStation"] = ["SoilStructure"],
        ["Checks.IntakePit"] = ["SoilStructure"],
        ["Checks.SabouDam"] = ["Piles"],
        ["Reporting"] = ["Core"],
    };

    public static TheoryData<string> Names => [.. Packages.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_package_uses_only_those_beneath_it(string name)
    {
        var referenced = Packages.Load(name).GetReferencedAssemblies().Select(assembly => assembly.Name).ToList();
        var ours = referenced.Where(other => other.StartsWith(Packages.Prefix, StringComparison.Ordinal));

        Assert.Empty(ours.Except(Beneath(name).Select(other => Packages.Prefix + other)));
        Assert.DoesNotContain("System.Console", referenced);
        Assert.DoesNotContain("CSparse", referenced);
        Assert.Equal(name == "Reporting", referenced.Contains("ClosedXML"));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_package_opens_its_internals_to_no_other_package(string name)
    {
        var friends = Packages.Load(name).GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);

        Assert.Empty(friends.Intersect(Packages.Names.Select(other => Packages.Prefix + other)));
    }

    [Theory]
    [InlineData("Gate")]
    [InlineData("PumpStation")]
    [InlineData("IntakePit")]
    [InlineData("SabouDam")]
    public void The_checks_packages_have_one_shape(string structure)
    {
        Type Part(string suffix) => Packages.Load("Checks." + structure).GetExportedTypes().Single(type => type.Name == structure + suffix);
        var run = Part("Analysis").GetMethods().Where(method => method.Name == "Run").MaxBy(method => method.GetParameters().Length);

        Assert.Equal(Part("Response"), run.ReturnType);
        Assert.Equal(
            [Part("Options"), typeof(IProgress<double>), typeof(CancellationToken)],
            run.GetParameters().TakeLast(3).Select(parameter => parameter.ParameterType));
        Assert.True(Part("Response").IsAssignableTo(typeof(IReportable)));
        Assert.NotNull(Part("Options").GetProperty("Logger"));
        Assert.Equal(typeof(RuleSet<>).MakeGenericType(Part("Response")), Part("Rules").GetProperty("Standard").PropertyType);
        Assert.NotEmpty(Part("Formulas").GetMethods(Declared));
        Assert.Empty(
            new[] { "Analysis", "Description", "Formulas", "Report", "Rules" }
                .Except(Directory.GetDirectories(Packages.Folder("Checks." + structure)).Select(Path.GetFileName)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_package_states_the_kind_of_every_warning_and_the_reason_of_every_condition(string name)
    {
        using var image = new PEReader(File.OpenRead(Packages.Load(name).Location));
        var metadata = image.GetMetadataReader();

        // The second byte of a method's signature is its count of parameters.
        var calls = metadata.MemberReferences.Select(metadata.GetMemberReference).Select(member => (
            Type: member.Parent.Kind == HandleKind.TypeReference
                ? metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)member.Parent).Name)
                : "",
            Name: metadata.GetString(member.Name),
            Parameters: metadata.GetBlobBytes(member.Signature)[1]));

        Assert.DoesNotContain(calls, call => call is { Type: nameof(Warning), Name: ".ctor" } or { Name: "When", Parameters: 1 });
    }

    [Fact]
    public void A_public_class_is_sealed_unless_it_is_made_to_be_derived_from() =>
        Assert.DoesNotContain(
            Packages.PublicTypes.Where(type => type is { IsClass: true, IsSealed: false, IsAbstract: false }),
            type => !Packages.PublicTypes.Any(other => other.BaseType == type));

    [Fact]
    public void No_public_record_is_positional() =>
        Assert.DoesNotContain(
            Packages.PublicTypes, type => type.GetMethod("Deconstruct")?.IsDefined(typeof(CompilerGeneratedAttribute)) == true);

    [Fact]
    public void No_public_member_can_be_assigned_after_construction()
    {
        static bool IsInit(MethodInfo setter) => setter.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit));
        var types = Packages.PublicTypes.Where(type => !type.IsEnum).ToList();

        Assert.DoesNotContain(
            types.SelectMany(type => type.GetFields(Declared)), field => field is { IsLiteral: false, IsInitOnly: false });
        Assert.Empty(types.SelectMany(type => type.GetProperties(Declared))
            .Where(property => property.GetSetMethod() is MethodInfo setter && !IsInit(setter))
            .Select(property => $"{property.DeclaringType.Name}.{property.Name}"));
    }

    [Fact]
    public void No_package_keeps_state_in_a_static_field() =>
        Assert.Empty(Packages.Names.SelectMany(name => Packages.Load(name).GetTypes())
            .Where(type => !type.FullName.Contains('<'))
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field is { IsLiteral: false, IsInitOnly: false })
            .Select(field => $"{field.DeclaringType.Name}.{field.Name}"));

    [Fact]
    public void All_packages_can_be_imported_together_with_units_and_the_usual_namespaces()
    {
        string[] usual = ["System", "System.IO", "System.Linq", "System.Threading", "System.Collections.Generic", "UnitsNet", "Xunit"];
        Type[] landmarks = [typeof(object), typeof(Length), typeof(Enumerable), typeof(Assert), typeof(FactAttribute)];
        var others = landmarks.SelectMany(type => type.Assembly.GetExportedTypes()).Where(type => usual.Contains(type.Namespace));
        var ours = Packages.PublicTypes.Where(type => !type.IsNested).Select(type => type.Name).ToList();

        Assert.Empty(ours.GroupBy(name => name).Where(group => group.Count() > 1).Select(group => group.Key));
        Assert.Empty(ours.Intersect(others.Where(type => !type.IsNested).Select(type => type.Name)));
    }

    private static IEnumerable<string> Beneath(string name) => Uses[name].Concat(Uses[name].SelectMany(Beneath));
}
