using System.Reflection;

namespace RiverSeismic.Sdk.Tests;

/// <summary>The packages in <c>src</c>, named without their common prefix.</summary>
internal static class Packages
{
    public const string Prefix = "RiverSeismic.";

    public static string[] Names { get; } =
    [
        .. Directory.GetDirectories(Path.Combine(Repository.Root, "src"), Prefix + "*")
            .Select(path => Path.GetFileName(path)[Prefix.Length..]),
    ];

    public static IEnumerable<Type> PublicTypes => Names.SelectMany(name => Load(name).GetExportedTypes());

    public static Assembly Load(string name) => Assembly.Load(Prefix + name);

    public static string Folder(string name) => Path.Combine(Repository.Root, "src", Prefix + name);
}
