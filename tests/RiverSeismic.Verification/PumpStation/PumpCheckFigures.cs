using RiverSeismic.Checks.PumpStation;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Verification;

/// <summary>The limits of the 2024 guideline, and the tables of the case study on its back-figured sections.</summary>
public class PumpCheckFigures
{
    private static readonly TorquePerLength Sagging = TorquePerLength.FromKilonewtonMetersPerMeter(1);

    private static readonly Dictionary<string, BoxSection> Sections = new()
    {
        ["base_slab"] = Strip(1.2, BarSize.D29),
        ["pipe_floor_and_right_wall"] = Strip(1.0, BarSize.D25),
        ["left_wall"] = Strip(1.0, BarSize.D29),
    };

    // Elements 1795, 1810, 1844, 1973 and 2117, with their printed shear (kN/m) and curvature (1/m).
    private static readonly (string Section, double Shear, double Curvature)[] Elements =
    [
        ("base_slab", 418.6, 8.304e-5),
        ("base_slab", 555.5, 1.127e-4),
        ("pipe_floor_and_right_wall", 413.5, -1.802e-4),
        ("left_wall", 373.4, 4.108e-4),
        ("pipe_floor_and_right_wall", 477.0, -8.344e-4),
    ];

    [Fact]
    public void DriftLeavesOutRigidRotation()
    {
        const double width = 12, height = 6, sway = 0.045, rotation = 0.004;
        Traced<Length> Diagonal(double across)
        {
            (double x, double y) = (across + sway, height);
            return Meters(
                double.Hypot((x * Math.Cos(rotation)) - (y * Math.Sin(rotation)), (x * Math.Sin(rotation)) + (y * Math.Cos(rotation))));
        }

        Figures.PumpStation.Match(
            "drift.gamma", PumpStationFormulas.Drift(Diagonal(-width), Diagonal(width), Meters(width), Meters(height)).Value);
    }

    [Fact]
    public void AllowableDuctility() =>
        Figures.PumpStation.Match("mu_a", PumpStationFormulas.AllowableDuctility(PerMeter(0.0025), PerMeter(0.030)).Value);

    [Theory]
    [InlineData("base_slab")]
    [InlineData("pipe_floor_and_right_wall")]
    [InlineData("left_wall")]
    public void CapacitiesOfTheCaseStudy(string name)
    {
        BoxSection section = Sections[name];
        SectionPoint yield = FirstYield(section);

        Figures.PumpStation.Match($"case.{name}.Ps0", PrintedCapacity(section).Total.Value.Kilonewtons);
        Figures.PumpStation.Match($"case.{name}.Ps0_pt_on_d", section.Web(Sagging).Capacity().Total.Value.Kilonewtons);
        Figures.PumpStation.Match($"case.{name}.phi_y0", yield.Curvature.Value.PerMeter);
        Figures.PumpStation.Match($"case.{name}.M_y0", yield.Moment.Value.KilonewtonMeters);
    }

    [Fact]
    public void RatiosAndVerdictsOfTheCaseStudy()
    {
        Check[] shears =
            [.. Elements.Select(at => PrintedCapacity(Sections[at.Section]).Verify(Traced.Input("S", Force.FromKilonewtons(at.Shear))))];

        Figures.PumpStation.Match("case.shear_ratio", shears.Select(check => check.Ratio.Value));
        Assert.Equal([Verdict.Pass, Verdict.Fail, Verdict.Fail, Verdict.Pass, Verdict.Fail], shears.Select(check => check.Verdict));
        Figures.PumpStation.Match(
            "case.curvature_ratio",
            Elements.Select(
                at => PumpStationFormulas.CurvatureDuctility(PerMeter(at.Curvature), FirstYield(Sections[at.Section]).Curvature).Value));
    }

    private static BoxSection Strip(double thickness, BarSize bars) => BoxSection.Symmetric(
        Length.FromMeters(thickness), Concrete.C24, BarGrade.SD345, bars, spacing: Length.FromMeters(0.1), cover: Length.FromMeters(0.1));

    private static SectionPoint FirstYield(BoxSection section) => section.MomentCurvatureAt(ForcePerLength.Zero, Sagging).FirstYield;

    private static ShearCapacity PrintedCapacity(BoxSection section) =>
        section.Web(Sagging).Capacity(new ShearOptions { SteelRatioDepth = section.Thickness });

    private static Traced<Length> Meters(double value) => Traced.Input("l", Length.FromMeters(value));

    private static Traced<Curvature> PerMeter(double value) => Traced.Input("φ", Curvature.FromPerMeter(value));
}
