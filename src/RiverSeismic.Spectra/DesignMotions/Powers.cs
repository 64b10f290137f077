namespace RiverSeismic.Spectra;

/// <summary>Writes the exponents of the standard curves as the fractions that the tables print.</summary>
internal static class Powers
{
    public static Term Of(Term value, double exponent)
    {
        if (exponent == 1)
        {
            return value;
        }

        double thirds = Math.Round(exponent * 3);
        bool isInThirds = Math.Abs((exponent * 3) - thirds) < 1e-12 && thirds % 3 != 0;
        return Term.Pow(value, isInThirds ? (Term)thirds / 3 : exponent);
    }
}
