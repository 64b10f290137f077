namespace RiverSeismic.FrameFem;

/// <summary>Displacement-based beams: constant axial strain and twist, linear curvature, and a section at each Gauss point.</summary>
internal sealed class SectionResponse : BasicResponse
{
    private readonly Beam[] beams;
    private readonly SectionRun[] runs;
    private readonly (SectionRun Run, int Member)[] places;
    private readonly int points;

    public SectionResponse(Beam[] beams, int size)
        : base(beams.Length, size)
    {
        this.beams = beams;
        points = beams[0].Rule.Count;
        places = new (SectionRun, int)[beams.Length];
        runs = [.. Enumerable.Range(0, beams.Length).GroupBy(beam => beams[beam].Section!).Select(same => new SectionRun(beams, [.. same], size))];
        foreach (SectionRun run in runs)
        {
            for (int member = 0; member < run.Members.Length; member++)
            {
                places[run.Members[member]] = (run, member);
            }

            run.Update(Deformations, Forces);
        }
    }

    public override bool IsLinear => false;

    public override void Update()
    {
        foreach (SectionRun run in runs)
        {
            run.Update(Deformations, Forces);
        }
    }

    public override void Tangent(int beam, Span<double> matrix) => places[beam].Run.Tangent(places[beam].Member, matrix);

    public override void Commit()
    {
        foreach (SectionRun run in runs)
        {
            run.Commit();
        }
    }

    public override IEnumerable<CornerGauge> Gauges(int beam)
    {
        IReadOnlyList<double> positions = beams[beam].IntegrationPoints;
        return
            from point in Enumerable.Range(0, points)
            from gauge in places[beam].Run.Corners.Gauges
            select new CornerGauge((beam * points + point) * SectionCorners.MostMeasures + gauge.Measure, gauge.Corners, positions[point]);
    }

    public override double Measure(int index)
    {
        (int section, int measure) = Math.DivRem(index, SectionCorners.MostMeasures);
        (int beam, int point) = Math.DivRem(section, points);
        return places[beam].Run.Measure(places[beam].Member, point, measure);
    }
}
