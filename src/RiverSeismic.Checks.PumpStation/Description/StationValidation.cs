using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Finds the faults of a station that are not those of its box.</summary>
internal static class StationValidation
{
    /// <param name="block">The station.</param>
    /// <param name="members">The members of its box, or null if the box has faults of its own.</param>
    /// <param name="faults">Receives the faults.</param>
    public static void Run(PumpStationBlock block, IReadOnlyList<BoxMember>? members, InputFaults faults)
    {
        faults.Given(block.Name, "the name");
        faults.Defined(block.Direction, "the direction");
        faults.Defined(block.Performance, "the performance");
        faults.Defined(block.Layout, "the layout");
        faults.Require(
            (block.ComplexBehavior & ~(ComplexBehavior.House | ComplexBehavior.InclinedStrata)) == 0,
            $"the complex behaviour is {block.ComplexBehavior}; it must be None, House, InclinedStrata or both.");
        faults.NotNegative(block.SideFriction, "the friction on the walls");
        faults.NotNegative(block.CoverShear, "the shear resistance of the cover");
        faults.Require(
            block.Layout == PumpLayout.SeparateFloors || block.Couplings.Count == 0,
            $"the layout is {block.Layout}, which has no coupling between floors, yet {block.Couplings.Count} are listed.");
        faults.Require(block.Couplings.Count == 0 || block.MachineMembers.Count > 0, $"it has couplings, yet no member carries a machine.");
        if (members is null)
        {
            return;
        }

        string parts = string.Join(", ", members.Select(member => member.Part.Name.English).Distinct());
        foreach (string entry in block.MachineMembers.Where(entry => !members.Any(member => PumpStationBlock.Names(entry, member))))
        {
            faults.Add(
                $"the machine member \"{entry}\" is not in the box. Name a part ({parts}) or a member id, such as {members[^1].Id}.");
        }

        for (int i = 0; i < block.Couplings.Count; i++)
        {
            string item = FormattableString.Invariant($"coupling {i + 1}");
            if (faults.Given(block.Couplings[i]?.Name, $"{item}, or its name,"))
            {
                CheckCoupling(block.Couplings[i], item, members, faults);
            }
        }
    }

    private static void CheckCoupling(ShaftCoupling coupling, string item, IReadOnlyList<BoxMember> members, InputFaults faults)
    {
        faults.Positive(coupling.Diameter, $"the diameter of {item}");
        faults.Positive(coupling.OffsetLimit?.Millimeters ?? 1, $"the offset limit of {item} (mm)");
        faults.Positive(coupling.RunOutLimit?.Millimeters ?? 1, $"the run-out limit of {item} (mm)");
        faults.NotNegative(coupling.Height, $"the height of {item}");
        faults.Require(
            coupling.LowerSlab < coupling.UpperSlab,
            $"{item} joins slab {coupling.LowerSlab} to slab {coupling.UpperSlab}; the upper one must have the higher number.");
        foreach (int slab in new[] { coupling.LowerSlab, coupling.UpperSlab })
        {
            faults.Require(
                coupling.SpanOn(slab, members) is not null,
                $"{item} is at {coupling.Position.Meters} m, where the box has no slab {slab}.");
        }
    }
}
