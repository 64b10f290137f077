using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <content>What a time history must watch.</content>
public sealed partial class EmbeddedPiles
{
    /// <summary>
    /// The push, pull, settlement, moment, shear and curvature of each row and segment, as plain numbers in a fixed order. The states
    /// of a time history in which each is largest are the ones to check.
    /// </summary>
    public IReadOnlyList<double> Demands(ModelState state)
    {
        var demands = new List<double>();
        foreach (PileAssembly.Member member in assembly.Members)
        {
            PileForces forces = member.Read(state, member.Chain.Read(state));
            demands.AddRange([forces.AxialNewtons, -forces.AxialNewtons, member.PushRatio(state)]);
            double[] curvatures = embedding.IsNonlinear ? member.Chain.PeakCurvatures(state) : [];
            for (int segment = 0; segment < forces.Sunk.Bodies.Count; segment++)
            {
                demands.AddRange([forces.PeakShear(segment), embedding.IsNonlinear ? curvatures[segment] : forces.PeakMoment(segment)]);
            }
        }

        return demands;
    }
}
