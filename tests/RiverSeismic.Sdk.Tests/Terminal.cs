namespace RiverSeismic.Sdk.Tests;

/// <summary>Lends a program the console and an empty working folder. Both belong to the process, so its users run alone.</summary>
internal sealed class Terminal : IDisposable
{
    private readonly (TextWriter Out, TextWriter Error, string Folder) before = (Console.Out, Console.Error, Environment.CurrentDirectory);
    private readonly StringWriter output = new();
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public Terminal()
    {
        Console.SetOut(output);
        Console.SetError(output);
        Environment.CurrentDirectory = folder.FullName;
    }

    public string Output => output.ToString();

    public void Dispose()
    {
        Console.SetOut(before.Out);
        Console.SetError(before.Error);
        Environment.CurrentDirectory = before.Folder;
        output.Dispose();
        folder.Delete(recursive: true);
    }
}

[CollectionDefinition(nameof(Terminal), DisableParallelization = true)]
public class TerminalUsers;
