namespace RiverSeismic.FrameFem;

/// <summary>Beams whose sections are updated many at a time: all the Gauss points that share a section in one call.</summary>
internal sealed class SectionResponse : GaussResponse
{
    private readonly SectionRun[] runs;
    private readonly (SectionRun Run, int Member)[] places;

    public SectionResponse(Beam[] beams, int size)
        : base(beams, size)
    {
        places = new (SectionRun, int)[beams.Length];
        runs =
        [
            .. Enumerable.Range(0, beams.Length).GroupBy(beam => beams[beam].Section!)
                .Select(same => new SectionRun(this, same.Key, [.. same])),
        ];
        foreach (SectionRun run in runs)
        {
            for (int member = 0; member < run.Members.Length; member++)
            {
                places[run.Members[member]] = (run, member);
            }

            run.Update();
        }
    }

    public override void Update()
    {
        foreach (SectionRun run in runs)
        {
            run.Update();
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
}
