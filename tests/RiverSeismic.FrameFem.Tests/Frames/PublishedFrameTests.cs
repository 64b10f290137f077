using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

/// <summary>Textbook problems. Those in kip and inch are entered as plain numbers, which any consistent units allow.</summary>
public sealed class PublishedFrameTests
{
    private readonly FemModel model = FemModel.Plane();

    /// <summary>McGuire, Gallagher and Ziemian, Matrix Structural Analysis, example 4.15, which prints 547 and 0.238.</summary>
    [Fact]
    public void BeamOnSprings()
    {
        Beam[] beams = model.Member(model.At(0, 0), model.At(240, 0), 16, Stiffness(1e6, 29000 * 128.5));
        model.Fix(beams[0].Start, Freedom.Translations);
        model.Fix(beams[^1].End, Freedom.Translations);
        Array.ForEach(beams[1..], beam => model.AddGroundSpring("spring", beam.Start, Direction.Y, K(22.5)));
        ModelState state = model.Solve(Load(beams[8].Start, -Direction.Y, 40));
        Near.Relative(547, state.Forces(beams[8], 0).Moment.NewtonMeters, 0.001);
        Near.Relative(-0.238, state.Y(beams[8].Start), 0.05);
        Near.Relative(-0.246268, state.Y(beams[8].Start), 1e-5, "independent recomputation");
    }

    /// <summary>SAP2000 Verification Manual (1997), example 1.</summary>
    [Fact]
    public void SevenStoreyFrame()
    {
        (double A, double I)[] columns = [(84.4, 3910), (72.3, 3230), (62.1, 2670), (51.7, 2150)];
        (double A, double I)[] girders = [(47.1, 5120), (38.3, 4020), (32.5, 3330)];
        double[] forces = [2.5, 5, 7.5, 10, 12.5, 15, 20];
        Beam Add(Node start, Node end, (double A, double I) shape) =>
            model.Member(start, end, 1, Stiffness(29500 * shape.A, 29500 * shape.I))[0];
        Node[] below = [model.FixedAt(0, 0), model.FixedAt(360, 0), model.FixedAt(720, 0)];
        var lateral = new LoadCase("lateral");
        for (int storey = 0; storey < 7; storey++)
        {
            Node[] floor = [.. below.Select(node => model.At(node.X.Meters, node.Y.Meters + (storey < 2 ? 162 : 156)))];
            for (int line = 0; line < 3; line++)
            {
                Add(below[line], floor[line], columns[Math.Max(0, storey - 1) / 2 + (line == 1 ? 0 : 1)]);
                if (line > 0)
                {
                    Add(floor[line - 1], floor[line], girders[Math.Min(2, storey / 2)]);
                    model.Tie(floor[0], floor[line], Freedom.X);
                }
            }

            model.AddMass(floor[0], Mass.FromKilograms(0.49), Freedom.X);
            lateral.AddForce(floor[0], Direction.X, N(forces[storey]));
            below = floor;
        }

        ModelState state = model.Solve(lateral);
        Near.Relative(1.45076, state.X(below[0]), 1e-5);
        Near.Relative(69.99, state.Forces((Beam)model.Elements[0], 0).Axial.Newtons, 1e-4);
        Near.Relative(-2324.68, state.Forces((Beam)model.Elements[0], 0).Moment.NewtonMeters, 1e-5);

        ModalResult modal = ModalAnalysis.Run(model, 10);
        Assert.Equal(
            [1.2732, 0.4313, 0.242, 0.1602, 0.119, 0.0951, 0.0795], modal.Modes.Select(mode => Math.Round(mode.Period.Seconds, 4)));
        Near.Relative(1, modal.Modes.Sum(mode => mode.MassRatio(Direction.X)), 1e-9);
    }

    /// <summary>Chang's solution for a long pile on a uniform elastic bed.</summary>
    [Theory]
    [InlineData(false, 0.0038145, 105.649e3)]
    [InlineData(true, 0.00190725, 163.849e3)]
    public void LongPile(bool isHeadFixed, double deflection, double moment)
    {
        Beam[] beams = model.Member(model.At(0, 0), model.At(0, -30), 300, Stiffness(1e10, 2e11 * 0.00230632));
        (Node head, Node tip) = (beams[0].Start, beams[^1].End);
        model.Fix(head, isHeadFixed ? Freedom.Y | Freedom.RotationZ : Freedom.Y);
        foreach (Node node in model.Nodes)
        {
            model.AddGroundSpring("soil", node, Direction.X, K(2e7 * 0.8 * (node == head || node == tip ? 0.05 : 0.1)));
        }

        ModelState state = model.Solve(Load(head, Direction.X, 100e3));
        Near.Relative(deflection, state.X(head), 0.001);
        Near.Relative(moment, beams.Max(beam => Math.Abs(state.Forces(beam, 0).Moment.NewtonMeters)), 0.001);
    }
}
