using RiverSeismic.Spectra;

namespace RiverSeismic.Ground.Tests;

/// <summary>Short forms for the ground of a test.</summary>
internal static class Soils
{
    public static Length M(double meters) => Length.FromMeters(meters);

    public static SoilLayer Sand(double thickness, double? blows, double? fines = 5) => new()
    {
        Kind = SoilKind.Sand,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(18),
        NValue = blows,
        Grading = fines is null ? null : new Grading { FinesPercent = fines },
    };

    public static SoilLayer Clay(double thickness, double? blows) => Sand(thickness, blows, null) with { Kind = SoilKind.Clay };

    public static SoilLayer Measured(double thickness, double velocity) =>
        Clay(thickness, null) with { ShearWaveVelocity = Speed.FromMetersPerSecond(velocity) };

    public static Site SiteOf(double water, params SoilLayer[] layers) => new(SeismicZone.A2, new SoilProfile(M(water), layers));

    public static PenetrationTest Test(double depth, double blows) => new() { Depth = M(depth), NValue = blows };

    public static string Refusal(Func<object> action) => Assert.Throws<InvalidInputException>(action).Message;

    public static SoilLayer Base(double thickness) => Sand(thickness, 50) with { Kind = SoilKind.Gravel, IsAlluvial = false };

    public static LaboratorySample Sample(double depth, double? fines, double? plasticity = null) =>
        new() { Depth = M(depth), Grading = new Grading { FinesPercent = fines, PlasticityIndex = plasticity } };

    /// <summary>The ids of the unmet requirements.</summary>
    public static string[] Unmet(IEnumerable<Warning> warnings) =>
        [.. warnings.Where(warning => warning.Kind == WarningKind.UnmetRequirement).Select(warning => warning.Id)];

    public static void HasWarning(IEnumerable<Warning> warnings, string id, string words = "") =>
        Assert.Contains(words, Assert.Single(warnings, warning => warning.Id == id).Message.English, StringComparison.Ordinal);
}
