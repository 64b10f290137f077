namespace RiverSeismic.FrameFem;

/// <summary>An edge of a mesh that rests on a half-space with the impedances ρ Vs and ρ Vp.</summary>
internal sealed record ViscousBase(Node[] Nodes, double ShearImpedance, double PressureImpedance)
{
    /// <summary>Adds the dashpots to a nodal vector.</summary>
    public void AddDashpots(Shaking shaking, double[] nodal)
    {
        Quad[] quads = shaking.QuadsAlong(Nodes, "The viscous base");
        var faults = new InputFaults("The viscous base");
        Node? held = Array.Find(Nodes, node => shaking.IsFixed(node, Freedom.X));
        faults.Require(held is null, $"Node \"{held?.Name}\" is fixed in x, so the base could not absorb waves there.");
        faults.ThrowIfAny();
        for (int i = 0; i < quads.Length; i++)
        {
            double halfArea = (Nodes[i + 1].Position.X - Nodes[i].Position.X) * quads[i].Width / 2;
            foreach (Node node in Nodes.AsSpan(i, 2))
            {
                nodal[node.FirstSlot] += ShearImpedance * halfArea;
                nodal[node.FirstSlot + 1] += PressureImpedance * halfArea;
            }
        }
    }
}
