using RiverSeismic.Piles;
using RiverSeismic.Samples;
using static System.FormattableString;

namespace RiverSeismic.Verification;

/// <summary>The piles and the slab of the weir of Note 4103 at level 2. No input is fitted to the results of the pushover.</summary>
public class WeirFoundationPushoverFigures
{
    private static readonly Figures Weir = Figures.WeirFoundation;

    [Fact]
    public void Limits_of_the_soil_along_the_piles()
    {
        foreach (SoilResistance layer in Case("flow", "no_liq").FrontSoil)
        {
            Weir.Match($"L2.p_HU.front_row.layer{layer.Stratum.Number}.top", layer.LimitAtTop.Value.Kilopascals);
            Weir.Match($"L2.p_HU.front_row.layer{layer.Stratum.Number}.bottom", layer.LimitAtBottom.Value.Kilopascals);
        }

        Weir.Match("L2.p_HU.other_rows.layer3.bottom", Case("flow", "no_liq").RearSoil[1].LimitAtBottom.Value.Kilopascals);
        Weir.Match("L2.p_HU.front_row.layer3.bottom.liq", Case("flow", "liq").FrontSoil[1].LimitAtBottom.Value.Kilopascals);
        Weir.Match("L2.p_HU.other_rows.layer3.bottom.liq", Case("flow", "liq").RearSoil[1].LimitAtBottom.Value.Kilopascals);
    }

    [Theory]
    [InlineData("flow")]
    [InlineData("transverse")]
    public void Soil_in_front_of_the_slab(string direction)
    {
        foreach (SoilResistance layer in Case(direction, "no_liq").SlabSoil)
        {
            Weir.Match($"L2.{direction}.slab_front.k_H.layer{layer.Stratum.Number}", layer.Modulus.SiValue / 1e3);
            Weir.Match($"L2.{direction}.slab_front.p_Hu.layer{layer.Stratum.Number}.bottom", layer.LimitAtBottom.Value.Kilopascals);
        }
    }

    [Theory]
    [InlineData("no_liq")]
    [InlineData("liq")]
    public void Flow_direction(string soil)
    {
        (string id, Level2Response response) = ($"L2.flow.{soil}", Case("flow", soil));
        Weir.Match($"{id}.k_hyF", response.YieldCoefficient.Value);
        Weir.Match($"{id}.delta_Fy", response.YieldDisplacement.Value.Meters);
        Weir.Match($"{id}.delta_0", response.InitialDisplacement.Value.Meters);
        Weir.Match($"{id}.delta_Fr", response.ResponseDisplacement.Value.Meters);
        Weir.Match($"{id}.mu_Fr", response.Ductility.Value);
        MatchPiles(id, response.AtYield);
        Weir.Match($"{id}.rotation", response.AtResponse.Rotation.Radians);
        Weir.Match($"{id}.S", Shear(response.AtResponse));
        Weir.Match($"{id}.table_displacement", response.AtResponse.Displacement.Meters);
    }

    [Theory]
    [InlineData("no_liq", 0.72, 0.0377, 0.0025)]
    [InlineData("liq", 0.51, 0.0461, 0.0035)]
    public void Ductility_from_the_printed_yield_point(string soil, double yieldCoefficient, double atYield, double initial)
    {
        string id = $"L2.flow.{soil}.from_printed_yield";
        Traced<double> coefficient = FoundationDuctility.SeismicCoefficient(Traced.Input("c_D", 2.0 / 3), Traced.Input("c_Zk_h0", 1.56));
        Traced<double> seismic =
            FoundationDuctility.SeismicDuctility(coefficient, Traced.Input("k_hyF", yieldCoefficient), Traced.Input("r", 0.0));
        Traced<Length> yield = Traced.Input("δ_Fy", Length.FromMeters(atYield));
        Traced<Length> response = FoundationDuctility.Displacement(seismic, yield, Traced.Input("δ_0", Length.FromMeters(initial)));
        Weir.Match($"{id}.mu_prime", seismic.Value);
        Weir.Match($"{id}.delta_Fr", response.Value.Meters);
        Weir.Match($"{id}.mu_Fr", FoundationDuctility.Ductility(response, yield).Value);
    }

    [Theory]
    [InlineData("no_liq")]
    [InlineData("liq")]
    public void Transverse_direction(string soil)
    {
        (string id, Level2Response response) = ($"L2.transverse.{soil}", Case("transverse", soil));
        Weir.Match($"{id}.yields", response.AtYield is null ? 0 : 1);
        MatchPiles(id, response.AtResponse);
        Weir.Match($"{id}.S", Shear(response.AtResponse));
    }

    [Theory]
    [InlineData("flow", 22.5, 2)]
    [InlineData("transverse", 15, 6)]
    public void Slab(string direction, double length, int printedSections)
    {
        SlabResponse slab = Case(direction, "no_liq").Slab;
        foreach ((string side, SlabBending bending) in new[] { ("push", slab.Bending[0]), ("pull", slab.Bending[1]) })
        {
            (Check check, int sign) = (bending.Checks.Single(), Math.Sign(bending.Moment.SiValue));
            Weir.Match($"slab.L2.{direction}.{side}.M", sign * check.Demand.SiValue / 1e3);
            Weir.Match($"slab.L2.{direction}.{side}.M_y", sign * check.Capacity.SiValue / 1e3);
        }

        // The Note measures from the pushed edge, and leaves out the upstream overhang.
        double Distance(SlabShear at) => at.Side == slab.Bending[0].Side ? at.FromEdge.Meters : length - at.FromEdge.Meters;
        string IdOf(SlabShear section) => Invariant($"slab.L2.{direction}.{Distance(section):0.0##}");
        SlabShear[] printed = [.. slab.Shear.Where(section => Weir.Contains(IdOf(section) + ".S"))];
        Assert.Equal(printedSections, printed.Length);
        foreach (SlabShear section in printed)
        {
            Weir.Match(IdOf(section) + ".S", section.Shear.KilonewtonsPerMeter);
            Weir.Match(IdOf(section) + ".P_s", section.Check.Capacity.SiValue / 1e3);
        }
    }

    [Fact]
    public void The_foundation_passes_in_all_that_the_Note_prints()
    {
        CheckReport report = FoundationRules.Standard.Evaluate(WeirPileFigures.Response.Value);
        Assert.Equal(Verdict.Incomplete, report.Verdict);
        NoteFoundation.CloseWhatTheNoteLeavesOut(report)
            .Close("foundation.direction.missing", "The Note prints its loads in one sign of each direction.")
            .ThrowUnlessPassed();
    }

    private static Level2Response Case(string direction, string soil) =>
        WeirPileFigures.Response.Value.Level2.Single(
            each => each.Case.Id == direction && (each.Soil == SoilState.Seismic) == (soil == "no_liq"));

    private static double Shear(FoundationState state) => state.Piles.Sum(row => row.Count * row.HeadShear.Kilonewtons);

    private static void MatchPiles(string id, FoundationState state)
    {
        Weir.Match($"{id}.M_max.pile1", state.Piles[^1].PeakMoments.Max().KilonewtonMeters);
        Weir.Match($"{id}.M_max.pile2", state.Piles[^2].PeakMoments.Max().KilonewtonMeters);
        Weir.Match($"{id}.M_max.pile3", state.Piles[0].PeakMoments.Max().KilonewtonMeters);
        Weir.Match($"{id}.P_max", state.Piles[^1].Axial.Kilonewtons);
    }
}
