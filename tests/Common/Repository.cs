namespace RiverSeismic.Testing;

/// <summary>Locates the checkout, and the optional folder of public data beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static bool HasSharedData => Directory.Exists(Shared("data"));

    public static string Shared(string relativePath) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));

    public static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Fixtures", name);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "RiverSeismic.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside a checkout.");
    }
}
