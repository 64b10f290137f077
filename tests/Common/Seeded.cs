using CsCheck;

namespace RiverSeismic.Testing;

/// <summary>Property tests that draw the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(1, 20241221);
        for (var i = 0; i < count; i++)
        {
            var drawn = cases.Generate(random, null, out _);
            try
            {
                assert(drawn);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {i} fails: {CsCheck.Check.Print(drawn)}", error);
            }
        }
    }
}
