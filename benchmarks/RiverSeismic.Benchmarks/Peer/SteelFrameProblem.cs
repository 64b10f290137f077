using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Peer;

/// <summary>A space frame of fibre tubes, pushed off-centre, with small or large displacements.</summary>
internal sealed class SteelFrameProblem() : PeerProblem("P3", "steel-frame-3d")
{
    public override IEnumerable<string> OpenSeesArguments(string caseName) => caseName == "corotational" ? ["geometry=Corotational"] : [];

    public override PeerOutputs Run(string caseName, PeerParameters p)
    {
        FemModel model = FemModel.Space(caseName == "corotational" ? Kinematics.Corotational : Kinematics.SmallDisplacements);
        Dictionary<(int I, int J, int K), Node> joints = AddFrame(model, p);
        (int baysY, int levels) = (p.Count("baysY"), p.Count("levels"));
        double Weight((int I, int J, int K) at) => at.I == 0 && at.K > 0 ? (levels + 1.0 - at.K) * (1 + p["skew"] * at.J / baysY) : 0;
        double sum = joints.Keys.Sum(Weight);
        var dead = new LoadCase("dead") { Steps = 1 };
        var push = new LoadCase("push");
        foreach (((int I, int J, int K) at, Node joint) in joints.Where(entry => entry.Key.K > 0))
        {
            dead.AddForce(joint, -Direction.Z, Force.FromKilonewtons(p["jointLoad"]));
            push.AddForce(joint, Direction.X, Force.FromKilonewtons(Weight(at) / sum));
            push.AddForce(joint, Direction.Y, Force.FromKilonewtons(p["sideRatio"] * Weight(at) / sum));
        }

        (Node control, Node far) = (joints[(0, baysY, levels)], joints[(0, 0, levels)]);
        var curve = new List<(double Load, Length Y, Length Z, Length Far)>();
        ModelState last = PeerPushover.Run(model, dead, push, control, p, state => curve.Add((
            state.LoadFactor,
            state.Displacement(control, Direction.Y),
            state.Displacement(control, Direction.Z),
            state.Displacement(far, Direction.X))));

        Node[] supports = [.. joints.Where(entry => entry.Key.K == 0).Select(entry => entry.Value)];
        var outputs = new PeerOutputs();
        outputs.Add("load_x", curve.Select(point => point.Load));
        outputs.Add("control_uy", curve.Select(point => point.Y.Meters));
        outputs.Add("control_uz", curve.Select(point => point.Z.Meters));
        outputs.Add("far_corner_ux", curve.Select(point => point.Far.Meters));
        outputs.Add("final_reaction_fx", supports.Select(node => last.Reaction(node, Direction.X).Kilonewtons));
        outputs.Add("final_reaction_fz", supports.Select(node => last.Reaction(node, Direction.Z).Kilonewtons));
        outputs.Add("final_reaction_my", supports.Select(node => last.ReactionMoment(node, Direction.Y).KilonewtonMeters));
        return outputs;
    }

    private static Dictionary<(int I, int J, int K), Node> AddFrame(FemModel model, PeerParameters p)
    {
        (FibreSection column, FibreSection beam, int divisions) = (Tube(p, p["fyColumn"]), Tube(p, p["fyBeam"]), p.Count("divisions"));
        var joints = new Dictionary<(int I, int J, int K), Node>();
        IEnumerable<(int, int, int)> grid =
            from k in Enumerable.Range(0, p.Count("levels") + 1)
            from j in Enumerable.Range(0, p.Count("baysY") + 1)
            from i in Enumerable.Range(0, p.Count("baysX") + 1)
            select (i, j, k);
        foreach ((int i, int j, int k) in grid)
        {
            Node joint = joints[(i, j, k)] = AddNode(model, i * p["spanX"], j * p["spanY"], k * p["storey"]);
            if (k == 0)
            {
                model.Fix(joint);
                continue;
            }

            AddMember(model, joints[(i, j, k - 1)], joint, column, divisions);
            foreach ((int, int, int) neighbour in new[] { (i - 1, j, k), (i, j - 1, k) }.Where(joints.ContainsKey))
            {
                AddMember(model, joints[neighbour], joint, beam, divisions);
            }
        }

        return joints;
    }

    private static void AddMember(FemModel model, Node start, Node end, FibreSection section, int divisions)
    {
        var options = new BeamOptions { IntegrationPoints = 3 };
        Node from = start;
        for (int d = 1; d <= divisions; d++)
        {
            double Between(Length a, Length b) => a.Meters + (b.Meters - a.Meters) * d / divisions;
            Node to = d == divisions ? end : AddNode(model, Between(start.X, end.X), Between(start.Y, end.Y), Between(start.Z, end.Z));
            model.AddBeam("tube", from, to, section, options);
            from = to;
        }
    }

    private static Node AddNode(FemModel model, double x, double y, double z) =>
        model.AddNode("joint", Length.FromMeters(x), Length.FromMeters(y), Length.FromMeters(z));

    private static FibreSection Tube(PeerParameters p, double yieldStress)
    {
        (double diameter, double wall, double modulus, int count) = (p["diameter"], p["wall"], 1e3 * p["E"], p.Count("fibres"));
        double radius = (diameter - wall) / 2;
        var steel = new BilinearLaw(modulus, 1e3 * yieldStress, p["hardening"]);
        Area area = Area.FromSquareMeters(Math.Tau * radius * wall / count);
        IEnumerable<Fibre> fibres = Enumerable.Range(0, count)
            .Select(f => Math.SinCos(Math.Tau * (f + 0.5) / count))
            .Select(at => new Fibre(steel, area, Length.FromMeters(radius * at.Cos), Length.FromMeters(radius * at.Sin)));
        double torsion = modulus / 2.6 * Math.PI / 32 * (Math.Pow(diameter, 4) - Math.Pow(diameter - 2 * wall, 4));
        return new FibreSection(fibres, FlexuralRigidity.FromNewtonSquareMeters(torsion));
    }
}
