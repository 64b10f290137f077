using System.Reflection;

namespace RiverSeismic;

/// <summary>Finds the versions of the RiverSeismic packages that produced a response.</summary>
internal static class PackageVersions
{
    public static IReadOnlyDictionary<string, string> Behind(Type response)
    {
        var versions = new SortedDictionary<string, string>(StringComparer.Ordinal);
        Collect(typeof(Check).Assembly, versions);
        Collect(response.Assembly, versions);
        return versions;
    }

    private static void Collect(Assembly assembly, SortedDictionary<string, string> versions)
    {
        AssemblyName name = assembly.GetName();
        string? version = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        if (IsOurs(name) && versions.TryAdd(name.Name!, version ?? $"{name.Version}"))
        {
            foreach (AssemblyName reference in assembly.GetReferencedAssemblies().Where(IsOurs))
            {
                Collect(Assembly.Load(reference), versions);
            }
        }
    }

    private static bool IsOurs(AssemblyName assembly) => assembly.Name?.StartsWith("RiverSeismic.", StringComparison.Ordinal) == true;
}
