using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The formulas of the JSCE intake-pit example. Each can be called on numbers from another program.</summary>
public static class IntakePitFormulas
{
    /// <summary>The limit drift of a wall (限界層間変形角). That of a storey is the least of its walls'.</summary>
    /// <exception cref="InvalidInputException">It lists every fault of the wall and the factors.</exception>
    public static PitLimitDrift LimitDrift(PitWall wall, PitSafetyFactors? factors = null)
    {
        ArgumentNullException.ThrowIfNull(wall);
        var faults = new InputFaults("The wall");
        wall.Validate(faults);
        FactorValues values = FactorValues.Checked(factors, faults);
        faults.ThrowIfAny();
        return new PitLimitDrift(wall, values);
    }

    /// <summary>The design shear capacity (設計せん断耐力), by the beam formula and, given a shear span, the deep-beam formula.</summary>
    /// <exception cref="InvalidInputException">It lists every fault of the section and the factors.</exception>
    public static PitShearCapacity ShearCapacity(PitShearSection section, PitSafetyFactors? factors = null)
    {
        ArgumentNullException.ThrowIfNull(section);
        var faults = new InputFaults("The section in shear");
        section.Validate(faults);
        FactorValues values = FactorValues.Checked(factors, faults);
        faults.ThrowIfAny();
        return new PitShearCapacity(section, values);
    }

    /// <summary>
    /// The equivalent shear span a (等価せん断スパン): from a face to the first point at which the moment is zero or peaks. Points
    /// nearer than h/2 are passed over, since the section for shear lies beyond them, and the span is at least h.
    /// </summary>
    /// <param name="moments">The moment diagram, by rising distance from the face, from the face to the far one.</param>
    /// <param name="thickness">The member's thickness h.</param>
    /// <exception cref="InvalidInputException">The diagram has fewer than two points, or they are out of order.</exception>
    public static Length EquivalentShearSpan(IEnumerable<(Length Distance, Torque Moment)> moments, Length thickness)
    {
        ArgumentNullException.ThrowIfNull(moments);
        (double At, double Moment)[] points = [.. moments.Select(point => (point.Distance.Meters, point.Moment.NewtonMeters))];
        var faults = new InputFaults("The moment diagram");
        faults.Positive(thickness, "the thickness");
        faults.Require(points.Length >= 2 && points[0].At == 0, $"it needs two or more points, the first at the face.");
        faults.Require(points.Zip(points.Skip(1)).All(pair => pair.First.At <= pair.Second.At), $"its distances must rise.");
        faults.ThrowIfAny();
        return Length.FromMeters(SpanOf(points, thickness.Meters));
    }

    /// <summary>The hydrodynamic pressure in a full cell, p = K γ_w B / 2 (動水圧). At K = 1 it is the added weight.</summary>
    /// <param name="coefficient">The seismic coefficient at right angles to the member.</param>
    /// <param name="waterUnitWeight">γ_w.</param>
    /// <param name="across">The clear size of the cell at right angles to the member.</param>
    public static Traced<Pressure> FullCellPressure(
        Traced<double> coefficient, Traced<SpecificWeight> waterUnitWeight, Traced<Length> across) =>
        Traced.Formula(
            "p",
            coefficient * waterUnitWeight * across / 2,
            Units.KilonewtonPerSquareMeter,
            new Citation(Sources.IntakePitExample, new Text("note 3", "注3")),
            new Text("Hydrodynamic pressure", "動水圧"));

    /// <summary>
    /// The unit weight of a member with its added water and equipment (等価単位体積重量), for a program that takes mass so. A
    /// <see cref="BuriedBox"/> needs none: its water and loads become masses by themselves.
    /// </summary>
    /// <param name="unitWeight">That of the concrete.</param>
    /// <param name="thickness">The member's thickness.</param>
    /// <param name="water">The sum of <see cref="FullCellPressure"/> at K = 1 on its two faces.</param>
    /// <param name="wetPart">The clear length over the length of the axis.</param>
    /// <param name="equipment">The load on a slab.</param>
    public static Traced<SpecificWeight> EquivalentUnitWeight(
        Traced<SpecificWeight> unitWeight,
        Traced<Length> thickness,
        Traced<Pressure> water,
        Traced<double> wetPart,
        Traced<Pressure> equipment) =>
        Traced.Formula(
            "γ",
            unitWeight + (((water * wetPart) + equipment) / thickness),
            Units.KilonewtonPerCubicMeter,
            Cite.Table("3.2-2", Basis.ConfirmedByExample),
            new Text("Equivalent unit weight", "等価単位体積重量"));

    internal static double SpanOf(IReadOnlyList<(double At, double Moment)> points, double thickness)
    {
        double lastRise = 0;
        for (int i = 1; i < points.Count; i++)
        {
            ((double from, double before), (double to, double after)) = (points[i - 1], points[i]);
            if (to - from < 1e-9)
            {
                continue;
            }

            double rise = after - before;
            double zero = before != 0 && before * after <= 0 ? from - ((to - from) * before / rise) : double.NaN;
            double found = rise * lastRise < 0 && from >= thickness / 2 ? from : zero;
            if (found >= thickness / 2)
            {
                return Math.Max(found, thickness);
            }

            lastRise = rise == 0 ? lastRise : rise;
        }

        return Math.Max(points[^1].At, thickness);
    }
}
