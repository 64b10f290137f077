using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Peer;

/// <summary>A rigid cap on rows of piles with trilinear bending, on springs that yield.</summary>
internal sealed class PileGroupProblem() : PeerProblem("P2", "pile-group")
{
    public override PeerOutputs Run(string caseName, PeerParameters p)
    {
        FemModel model = FemModel.Plane();
        Node cap = model.AddNode("cap", Point2.FromMeters(0, 0));
        Row[] rows = AddRows(model, cap, p);
        LoadCase dead = new LoadCase("dead") { Steps = 1 }.AddForce(cap, -Direction.Y, Force.FromKilonewtons(p["deadLoad"]));
        LoadCase push = new LoadCase("push")
            .AddForce(cap, Direction.X, Force.FromKilonewtons(1))
            .AddMoment(cap, Torque.FromKilonewtonMeters(-p["arm"]));

        var curve = new List<(double Load, double Vertical, double Rotation)>();
        ModelState last = PeerPushover.Run(model, dead, push, cap, p, state =>
            curve.Add((state.LoadFactor, state.Displacement(cap, Direction.Y).Meters, state.Rotation(cap).Radians)));

        double piles = p["perRow"];
        var outputs = new PeerOutputs();
        outputs.Add("horizontal_load", curve.Select(point => point.Load));
        outputs.Add("cap_vertical", curve.Select(point => point.Vertical));
        outputs.Add("cap_rotation", curve.Select(point => point.Rotation));
        outputs.Add("final_axial_force", rows.Select(row => last.Force(row.Axial).Kilonewtons / piles));
        foreach ((string name, Row row) in new[] { ("leading", rows[^1]), ("last", rows[0]) })
        {
            outputs.Add($"final_deflection_{name}", row.Nodes.Select(node => last.Displacement(node, Direction.X).Meters));
            outputs.Add($"final_moment_{name}", row.Beams.Select(beam => last.Forces(beam, 0).Moment.KilonewtonMeters / piles));
        }

        return outputs;
    }

    private static Row[] AddRows(FemModel model, Node cap, PeerParameters p)
    {
        (int count, double spacing, double dz) = (p.Count("rows"), p["spacing"], p["dz"]);
        int segments = (int)Math.Round(p["length"] / dz);
        double newtons = 1e3 * p["perRow"];
        UncoupledSection Section(string name) => new(
            new ElasticLaw(0), new MultilinearLaw(p.Table(name).Select(point => new LawPoint(point[0], newtons * point[1]))));
        (UncoupledSection front, UncoupledSection rear) = (Section("mPhiFront"), Section("mPhiRear"));
        var axial = new ElasticPlasticLaw(newtons * p["kv"], -newtons * p["pushLimit"], newtons * p["pullLimit"]);
        (UniaxialLaw[] leading, UniaxialLaw[] trailing) = (LateralLaws(p, segments, 1), LateralLaws(p, segments, p["trailing"]));

        var rows = new Row[count];
        for (int r = 0; r < count; r++)
        {
            double x = spacing * (r - (count - 1) / 2.0);
            Node[] nodes = [.. Enumerable.Range(0, segments + 1).Select(j => model.AddNode("pile", Point2.FromMeters(x, -j * dz)))];
            model.AddRigidLink(cap, nodes[0]);
            var beams = new Beam[segments];
            for (int j = 0; j <= segments; j++)
            {
                model.AddGroundSpring("soil", nodes[j], Direction.X, r == count - 1 ? leading[j] : trailing[j]);
                if (j > 0)
                {
                    // The pile carries bending only.
                    model.Fix(nodes[j], Freedom.Y);
                    beams[j - 1] = model.AddBeam("pile", nodes[j - 1], nodes[j], x > 1e-9 ? front : rear);
                }
            }

            rows[r] = new Row(nodes, beams, model.AddGroundSpring("pile head", nodes[0], Direction.Y, axial));
        }

        return rows;
    }

    private static UniaxialLaw[] LateralLaws(PeerParameters p, int segments, double limitFactor)
    {
        (double[][] soil, double dz, double length) = (p.Table("soil"), p["dz"], p["length"]);
        double share = 1e3 * p["perRow"] * p["diameter"] * dz / 2;
        var laws = new UniaxialLaw[segments + 1];
        for (int j = 0; j <= segments; j++)
        {
            (double stiffness, double limit) = (0, 0);
            foreach (double depth in new[] { (j - 0.25) * dz, (j + 0.25) * dz }.Where(depth => depth < length))
            {
                foreach (double[] layer in soil.Where(layer => depth > layer[0] && depth < layer[1]))
                {
                    stiffness += share * layer[2];
                    limit += limitFactor * share * (layer[3] + (layer[4] - layer[3]) * (depth - layer[0]) / (layer[1] - layer[0]));
                }
            }

            laws[j] = stiffness > 0 ? new ElasticPlasticLaw(stiffness, -limit, limit) : new ElasticLaw(0);
        }

        return laws;
    }

    private sealed record Row(Node[] Nodes, Beam[] Beams, Spring Axial);
}
