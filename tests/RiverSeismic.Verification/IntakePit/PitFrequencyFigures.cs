using RiverSeismic.Checks.IntakePit;
using RiverSeismic.FrameFem;
using RiverSeismic.Samples;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Verification;

/// <summary>
/// The first frequency of the sample's pit, from the model that the dynamic method builds. The example does not print its own
/// model, so these are compared with an independent one that has the same stated choices. Left out are its other boundaries and
/// heights, and the pit with no upper partitions, whose 2.70 Hz is a mode of the 50 m slab and not the main horizontal one.
/// </summary>
public class PitFrequencyFigures
{
    [Theory]
    [InlineData("first", 100, true)]
    [InlineData("side_50m", 50, true)]
    [InlineData("side_75m", 75, true)]
    [InlineData("side_300m", 300, true)]
    [InlineData("water_normal_to_members_only", 100, false)]
    public void The_pit_in_its_ground(string id, double sideGround, bool waterBothWays) =>
        Figures.IntakePit.Match($"frequency.{id}", FirstFrequency(ExamplePit.Block.Box, sideGround, waterBothWays));

    [Fact]
    public void With_a_finer_mesh() => Figures.IntakePit.Match("frequency.mesh_0.5m", FirstFrequency(ExamplePit.Block.Box, element: 0.5));

    [Fact]
    public void The_free_field_alone()
    {
        var model = FemModel.Plane();
        Node[] Line(int x) => [.. Enumerable.Range(0, 81).Select(i => model.AddNode($"{x}, {i}", Point2.FromMeters(x, -0.5 * i)))];
        (Node[] left, Node[] right) = (Line(0), Line(1));
        for (var i = 0; i < 80; i++)
        {
            var layer = ExamplePit.Site.Profile.StratumAt(Length.FromMeters(0.25 + (0.5 * i)));
            var soil = new ElasticSoil(layer.ShearModulus().Value, layer.PoissonRatio().Value, layer.Density().Value);
            model.AddQuad($"row {i}", left[i + 1], right[i + 1], right[i], left[i], soil);
            model.Tie(left[i], right[i], Freedom.Translations);
        }

        model.Fix(left[^1]);
        model.Fix(right[^1]);

        Figures.IntakePit.Match("frequency.free_field", 1 / ModalAnalysis.Run(model, 1).Modes[0].Period.Seconds);
    }

    // The frequency comes before the shaking, so three faint samples are record enough.
    private static double FirstFrequency(BuriedBox box, double sideGround = 100, bool waterBothWays = true, double element = 1)
    {
        var options = ExamplePit.Options(new AccelerationRecord(Series.From([0, 1, 0], Units.Gal), Duration.FromSeconds(0.01)));
        var analysis = new BoxAnalysis(box, ExamplePit.Site, IntakePitOptions.UsualModel with
        {
            ElementLength = Length.FromMeters(element),
            SideGround = Length.FromMeters(sideGround),
            Dynamic = new() { AddsWaterToMemberWeight = waterBothWays },
            SoilCurves = options.SoilCurves,
            Inputs = new Dictionary<MotionLevel, GroundInput> { [MotionLevel.Level1] = options.Input },
        });
        return analysis.Run(MotionLevel.Level1, BoxMethod.Dynamic).TimeHistory.FirstFrequency.Value.Hertz;
    }
}
