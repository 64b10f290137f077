using System.Globalization;
using System.Text;

namespace RiverSeismic.Samples;

internal static class Program
{
    private static int Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        List<ISample> samples = FindSamples();
        ISample? sample = samples.Find(candidate => candidate.Name == args.FirstOrDefault());
        if (sample is null)
        {
            bool askedForHelp = args is [] or ["--help" or "-h"];
            PrintHelp(samples, askedForHelp ? Console.Out : Console.Error);
            return askedForHelp ? 0 : 2;
        }

        try
        {
            // A finished calculation exits with 0 whatever its verdict.
            sample.Run(new Arguments(sample.Usage, args.Skip(1)));
            return 0;
        }
        catch (UsageException error)
        {
            Console.Error.WriteLine($"{error.Message} Usage: {sample.Name} {sample.Usage}");
            return 2;
        }
        catch (Exception error) when (error is RiverSeismicException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    private static List<ISample> FindSamples() =>
    [
        .. typeof(Program).Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISample)))
            .Select(Activator.CreateInstance)
            .Cast<ISample>()
            .OrderBy(sample => sample.Name, StringComparer.Ordinal),
    ];

    private static void PrintHelp(List<ISample> samples, TextWriter output)
    {
        output.WriteLine("Name one of these samples:");
        foreach (ISample sample in samples)
        {
            output.WriteLine($"  {sample.Name} {sample.Usage}");
            output.WriteLine($"      {sample.Summary}");
        }
    }
}
