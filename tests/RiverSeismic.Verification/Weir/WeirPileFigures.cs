using RiverSeismic.Piles;
using RiverSeismic.Samples;
using RiverSeismic.Sections;

namespace RiverSeismic.Verification;

/// <summary>The loads on the foundation of the weir of Note 4103, its piles, and its response at level 1.</summary>
public class WeirPileFigures
{
    internal static readonly Lazy<FoundationResponse> Response = new(() => FoundationAnalysis.Run(
        NoteFoundation.Foundation, NoteFoundation.Site, [NoteFoundation.Flow, NoteFoundation.Transverse], NoteFoundation.Options));

    private static readonly Figures Weir = Figures.WeirFoundation;
    private static readonly Length HeadDepth = NoteFoundation.Foundation.Slab.BaseDepth;

    [Theory]
    [InlineData("flow", 16.4, 7825.519, 6.7, 0, 0)]
    [InlineData("transverse", 13.85, 1559.4, 6.7, 73.185, 3.98)]
    public void Groups_of_weights(
        string direction, double bridgeHeight, double water, double waterHeight, double tailwater, double tailHeight)
    {
        (double Weight, double Height)[][] groups =
        [
            [(3000, 28.95), (1000, 26.5), (8574, 21.403)],
            [(5950, bridgeHeight), (1500, 20.68), (19451, 8.576)],
            [(1840, 6.15), (water, waterHeight), (tailwater, tailHeight)],
            [(3462, 3.1), (529, 2.9), (20672, 1.25)],
        ];
        for (int i = 0; i < groups.Length; i++)
        {
            InertiaPart[] parts =
                [
                    .. groups[i].Select(
                        part => new InertiaPart
                        {
                            Name = "part", Weight = Force.FromKilonewtons(part.Weight), Height = Length.FromMeters(part.Height),
                        }),
                ];
            BaseLoads sum = (NoteFoundation.Transverse with { Inertia = parts, Level1Coefficient = 1 }).Level1Loads();
            Weir.Match($"loads.{direction}.group{i + 1}.W", sum.Horizontal.Kilonewtons);
            Weir.Match($"loads.{direction}.group{i + 1}.y", sum.Moment.KilonewtonMeters / sum.Horizontal.Kilonewtons);
        }
    }

    [Fact]
    public void Loads_at_the_base()
    {
        foreach (FoundationLoadCase loads in new[] { NoteFoundation.Flow, NoteFoundation.Transverse })
        {
            Weir.Match($"L1.{loads.Id}.H", loads.Level1Loads().Horizontal.Kilonewtons);
            Weir.Match($"L1.{loads.Id}.M", loads.Level1Loads().Moment.KilonewtonMeters);
            foreach ((string name, Func<BaseLoads, double> read) in new (string, Func<BaseLoads, double>)[]
                { ("H", each => each.Horizontal.Kilonewtons), ("M", each => each.Moment.KilonewtonMeters) })
            {
                double At(double fraction) => read(loads.Level2Loads(fraction));
                double lastSlope = (At(1) - At(0.9)) / 0.1;
                Weir.Match($"L2.{loads.Id}.stage1.{name}_slope", (At(0.1) - At(0)) / 0.1);
                Weir.Match($"L2.{loads.Id}.stage2.{name}_slope", lastSlope);
                Weir.Match($"L2.{loads.Id}.stage2.{name}_constant", At(1) - lastSlope);
            }
        }
    }

    [Theory]
    [InlineData("no_liq", SoilState.Seismic, SoilState.Seismic)]
    [InlineData("liq", SoilState.LiquefiedLevel1, SoilState.LiquefiedLevel2)]
    public void Capacity(string name, SoilState level1, SoilState level2)
    {
        PileCapacity capacity = CapacityIn(level1);
        Weir.Match($"pile.{name}.sum_Lf", capacity.SkinFriction.Value.KilonewtonsPerMeter);
        Weir.Match($"pile.{name}.Ru", capacity.UltimateBearing.Value.Kilonewtons);
        Weir.Match($"pile.{name}.Ra", capacity.AllowableBearing.Value.Kilonewtons);
        Weir.Match($"pile.{name}.Pa", capacity.AllowablePullOut.Value.Kilonewtons);
        Weir.Match($"L2.{name}.P_NU", CapacityIn(level2).PushLimit.Value.Kilonewtons);
        Weir.Match($"L2.{name}.P_TU", CapacityIn(level2).PullLimit.Value.Kilonewtons);
    }

    [Fact]
    public void Constants_of_the_pile()
    {
        PileCapacity capacity = CapacityIn(SoilState.Normal);
        Weir.Match("pile.Ra_normal", capacity.AllowableBearing.Value.Kilonewtons);
        Weir.Match("pile.Ws", capacity.SoilWeight.Value.Kilonewtons);
        Weir.Match("pile.W", capacity.PileWeight.Value.Kilonewtons);
        Weir.Match("pile.Rpu", capacity.SquashLoad.Value.Kilonewtons);
        Weir.Match("pile.steel", capacity.TensileLoad.Value.Kilonewtons);

        PileSprings springs = SpringsIn(SoilState.Seismic);
        Weir.Match("pile.K_V", springs.Axial.Value.KilonewtonsPerMeter);
        Weir.Match("pile.a", springs.Axial.Inputs.Single(input => input.Symbol == "a").SiValue);
        Weir.Match("pile.B_H", springs.LoadedWidth.Value.Meters);
        Weir.Match("pile.beta", springs.CharacteristicValue.Value.InverseMeters);
        Weir.Match("pile.mean_alphaE0", springs.MeanModulus.Value.Kilopascals);
        Weir.Match("pile.k_H0", Ground.SubgradeReaction.Reference(springs.MeanModulus).SiValue / 1e3);
        foreach (SoilResistance layer in springs.Soil)
        {
            Weir.Match($"pile.k_H.seismic.layer{layer.Stratum.Number}", layer.Modulus.SiValue / 1e3);
        }

        Weir.Match("pile.k_H.liq_level1.layer3", SpringsIn(SoilState.LiquefiedLevel1).Soil[1].Modulus.SiValue / 1e3);
        Weir.Match("pile.k_H.liq_level2.layer3", SpringsIn(SoilState.LiquefiedLevel2).Soil[1].Modulus.SiValue / 1e3);
    }

    [Theory]
    [InlineData("normal", SoilState.Normal)]
    [InlineData("no_liq", SoilState.Seismic)]
    [InlineData("liq", SoilState.LiquefiedLevel1)]
    public void Head_springs(string name, SoilState state)
    {
        PileSprings springs = SpringsIn(state);
        Weir.Match($"pile.{name}.K1", springs.Lateral.Value.KilonewtonsPerMeter);
        Weir.Match($"pile.{name}.K2", springs.Coupling.Value.Kilonewtons);
        Weir.Match($"pile.{name}.K4", springs.Rotational.Value.KilonewtonMetersPerRadian);
        Weir.Match($"pile.{name}.K1_hinged", springs.HingedLateral.Value.KilonewtonsPerMeter);
    }

    [Theory]
    [InlineData("flow", PlanAxis.X, "no_liq", SoilState.Seismic)]
    [InlineData("flow", PlanAxis.X, "liq", SoilState.LiquefiedLevel1)]
    [InlineData("transverse", PlanAxis.Y, "no_liq", SoilState.Seismic)]
    [InlineData("transverse", PlanAxis.Y, "liq", SoilState.LiquefiedLevel1)]
    public void Level_1(string direction, PlanAxis axis, string name, SoilState soil)
    {
        string id = $"L1.{direction}.{name}";
        FoundationSprings springs =
            FoundationAnalysis.Springs(NoteFoundation.Foundation, NoteFoundation.Site, NoteFoundation.Options, axis, soil);
        Weir.Match($"{id}.A_xx", springs.Horizontal.Value.KilonewtonsPerMeter);
        Weir.Match($"{id}.A_xa", springs.HorizontalRotational.Value.Kilonewtons);
        Weir.Match($"{id}.A_aa", springs.Rotational.Value.KilonewtonMetersPerRadian);
        Weir.Match($"{id}.A_yy", springs.Vertical.Value.KilonewtonsPerMeter);
        if (soil == SoilState.Seismic)
        {
            Figures.WeirSuperstructure.Match($"{direction}.static-spring.xx", springs.Stiffness.Horizontal.KilonewtonsPerMeter);
            Figures.WeirSuperstructure.Match($"{direction}.static-spring.xa", springs.Stiffness.HorizontalRotational.Kilonewtons);
            Figures.WeirSuperstructure.Match($"{direction}.static-spring.aa", springs.Stiffness.Rotational.KilonewtonMetersPerRadian);
        }

        FoundationState state = Response.Value.Level1.Single(each => each.Case.Id == direction && each.Soil == soil).State;
        (PileForces pushed, PileForces pulled) = (state.Piles[^1], state.Piles[0]);
        Weir.Match($"{id}.P_max", pushed.Axial.Kilonewtons);
        Weir.Match($"{id}.P_min", pulled.Axial.Kilonewtons);
        Weir.Match($"{id}.dx", state.BaseDisplacement.Millimeters);
        Weir.Match($"{id}.M_max", pushed.PeakMoments.Max().KilonewtonMeters);
        Weir.Match($"{id}.M_section_change", pushed.PeakMoments[2].KilonewtonMeters);
        foreach ((string part, int segment) in new[] { ("upper", 0), ("lower", 2) })
        {
            foreach ((string load, PileForces row) in new[] { ("Nmax", pushed), ("Nmin", pulled) })
            {
                var stresses = ((PhcSection)row.Pile.Segments[segment].Section).StressesUnder(
                    segment == 0 ? row.PeakMoments.Max() : row.PeakMoments[segment], row.Axial);
                Weir.Match($"{id}.stress.{part}.{load}.max", stresses.Largest.Value.Megapascals);
                Weir.Match($"{id}.stress.{part}.{load}.min", stresses.Least.Value.Megapascals);
            }
        }
    }

    [Theory]
    [InlineData("flow")]
    [InlineData("transverse")]
    public void Slab_at_level_1(string direction)
    {
        Weir.Match("slab.beta_lambda", Response.Value.SlabRigidity.Value);
        foreach (
            SlabBending side in Response.Value.Level1.Single(
                each => each.Case.Id == direction && each.Soil != SoilState.Seismic).Slab.Bending)
        {
            string id = $"slab.L1.{direction}.{(side.Moment.SiValue > 0 ? "bottom" : "top")}";
            Weir.Match($"{id}.M", side.Moment.Value.KilonewtonMeters);
            Weir.Match($"{id}.b", side.EffectiveWidth.Value.Millimeters);
        }
    }

    private static PileCapacity CapacityIn(SoilState state) =>
        PileCapacity.Of(NoteFoundation.Pile, HeadDepth, NoteFoundation.Site, NoteFoundation.Options, state);

    private static PileSprings SpringsIn(SoilState state) =>
        PileSprings.Of(NoteFoundation.Pile, HeadDepth, NoteFoundation.Site, NoteFoundation.Options, state);
}
