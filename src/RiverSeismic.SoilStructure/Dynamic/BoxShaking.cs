using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>One time history of a box: one sign of the vertical coefficient, and one of the record.</summary>
public sealed class BoxShaking
{
    internal BoxShaking(ShakingCase shaking, ShakenModel shaken, bool isPreliminary)
    {
        (DynamicModel model, _, BoxWatch watch, TimeHistoryResult result) = shaken;
        Id = shaking.Id;
        Title = isPreliminary ? Text.Join(shaking.Title, new Text("preliminary run", "予備解析")) : shaking.Title;
        Failure = result.Failure;
        Reached = result.LastConverged.Time;
        TimeStep = result.TimeStep;
        Energy = result.Energy;
        Sways = [.. watch.Sways.Select(result.PartialRecord)];
        Accelerations = [.. watch.Accelerations.Select(result.PartialRecord)];
        SurfaceMotion = SurfaceProbe.Read(result, watch.Surface);
        YieldMap = isPreliminary ? [] : [.. watch.Members.SelectMany(member => member.YieldMap)];
        PeakSoilStrain = watch.NearStrains.Max();
        PeakFreeFieldStrain = watch.FarStrains.Max();
        Movement[] atRest = model.Frame.ReadNodes(result.AtRest);
        Cases = [.. watch.Instants(result).Select(now =>
        {
            string time = FormattableString.Invariant($"{now.Time.Seconds:0.00##}");
            string id = FormattableString.Invariant($"{Id}.step{Math.Round(now.Time.Seconds / TimeStep.Seconds)}");
            return model.Read(id, Text.Join(Title, new Text($"at {time} s", $"時刻 {time} s")), now.State, atRest);
        })];
        Charts = [.. ShakingCharts.Of(watch, YieldMap)];
    }

    /// <summary>A stable id: <c>down</c>, <c>up</c> or <c>level</c>, followed by <c>.reversed</c> if the record is.</summary>
    public string Id { get; }

    /// <summary>The name in reports.</summary>
    public Text Title { get; }

    /// <summary>When and where the shaking found no equilibrium, or null. All else then holds up to <see cref="Reached"/> only.</summary>
    public Text? Failure { get; }

    /// <summary>The time of the last step that was solved.</summary>
    public Duration Reached { get; }

    /// <summary>The time between the values of a history.</summary>
    public Duration TimeStep { get; }

    /// <summary>The energy balance of one metre of the box and its mesh (エネルギー収支).</summary>
    public EnergyBalance Energy { get; }

    /// <summary>How far the top of each storey is to the right of its bottom (層間変位), from the lowest storey up.</summary>
    public IReadOnlyList<ProbeRecord<Length>> Sways { get; }

    /// <summary>The absolute horizontal acceleration at the middle of each slab (応答加速度), from the base up.</summary>
    public IReadOnlyList<ProbeRecord<Acceleration>> Accelerations { get; }

    /// <summary>Both ends of each element of each member. It is empty for elastic members.</summary>
    public IReadOnlyList<SectionYield> YieldMap { get; }

    /// <summary>The peak shear strain in the column of soil next to the right of the box.</summary>
    public double PeakSoilStrain { get; }

    /// <summary>The peak shear strain at the side of the mesh.</summary>
    public double PeakFreeFieldStrain { get; }

    /// <summary>
    /// The instants that govern, earliest first: the peaks of each storey's sway and drift; of the axial force, shear and bending of
    /// each half and zone of each member; and of the loads on the base or the piles.
    /// </summary>
    public IReadOnlyList<BoxState> Cases { get; }

    internal AccelerationRecord? SurfaceMotion { get; }

    internal IReadOnlyList<Chart> Charts { get; }
}

/// <summary>What one shaking applies.</summary>
/// <param name="Downward">The vertical coefficient, positive downward.</param>
/// <param name="Sign">The sign of the record.</param>
internal sealed record ShakingCase(double Downward, int Sign)
{
    public string Id => (Downward > 0 ? "down" : Downward < 0 ? "up" : "level") + (Sign < 0 ? ".reversed" : "");

    public Text Title
    {
        get
        {
            Text vertical = Downward > 0 ? new Text("vertical coefficient down", "鉛直震度下向き")
                : Downward < 0 ? new Text("vertical coefficient up", "鉛直震度上向き")
                : new Text("horizontal shaking", "水平加振");
            return Sign < 0 ? Text.Join(vertical, new Text("record reversed", "位相反転")) : vertical;
        }
    }
}
