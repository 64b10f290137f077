namespace RiverSeismic.Sections;

/// <content>The strength that bounds the working stresses. An allowable stress alone may admit more than a section can carry.</content>
public abstract partial class DesignSection
{
    private Lazy<BendingModel> PlainBending { get; }

    /// <summary>The check of a stress in tension, or a failure in its place if the pull reaches the tension capacity.</summary>
    private protected Check WithinTensionCapacity(Check stress, Force axialForce)
    {
        double capacity = -PlainBending.Value.AxialRange.Least;
        return stress.Verdict == Verdict.Fail || -axialForce.Newtons < capacity
            ? stress
            : PastStrength(
                stress,
                Traced.Input("N_t", -axialForce, new Text("Axial tension", "軸引張力")),
                Strength("N_tu", Force.FromKilonewtons(capacity / 1e3), new Text("Tension capacity", "軸引張耐力")));
    }

    /// <summary>The check of a stress in compression, or a failure in its place if the force reaches the squash load.</summary>
    private protected Check WithinSquashLoad(Check stress, Force axialForce)
    {
        double capacity = PlainBending.Value.AxialRange.Most;
        return stress.Verdict == Verdict.Fail || axialForce.Newtons < capacity
            ? stress
            : PastStrength(
                stress, TraceAxial(axialForce), Strength("N_u", Force.FromKilonewtons(capacity / 1e3), new Text("Squash load", "軸圧縮耐力")));
    }

    /// <summary>The check of a stress, or a failure in its place if the moment passes M_u. For round sections.</summary>
    private protected Check WithinUltimateMoment(Check stress, Torque moment, Force axialForce)
    {
        if (stress.Verdict == Verdict.Fail || PlainBending.Value is not ConcreteBending bending)
        {
            return stress;
        }

        double magnitude = Math.Abs(moment.NewtonMeters);
        return bending.UltimateMoment(axialForce.Newtons) is double capacity && magnitude > Math.Max(capacity, 0)
            ? PastStrength(
                stress,
                TraceMoment(Torque.FromNewtonMeters(magnitude)),
                Strength("M_u", Torque.FromNewtonMeters(capacity), new Text("Ultimate moment", "終局曲げモーメント")))
            : stress;
    }

    private static Traced<T> Strength<T>(string symbol, T value, Text title)
        where T : struct => Traced.Computed(symbol, value, SectionCitations.PlaneSections, title);

    private static Check PastStrength<T>(Check stress, Traced<T> demand, Traced<T> capacity)
        where T : struct => Check.Below(demand, capacity)
            .At(stress.Id, stress.Case)
            .Citing(SectionCitations.PlaneSections)
            .WithNote(new Text("The stress is allowable, but the section cannot carry the load.", "応力度は許容値以下であるが、断面力が断面の耐力を超えている。"))
            .WithDetails(stress.Demand!, stress.Capacity!);
}
