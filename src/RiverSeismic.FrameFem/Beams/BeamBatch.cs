namespace RiverSeismic.FrameFem;

/// <summary>Beams: a geometry, which each derived class gives, around a <see cref="BasicResponse"/>.</summary>
internal abstract class BeamBatch(Beam[] beams, BasicResponse response) : ElementBatch(2 * response.Size, SlotsOf(beams, response.Size))
{
    public BasicResponse Response { get; } = response;

    /// <summary>A beam's output is its basic forces, then its basic deformations.</summary>
    public override int OutputSize => 2 * Response.Size;

    public override void Commit() => Response.Commit();

    public override void WriteOutput(Span<double> output)
    {
        (double[] forces, double[] deformations, int size) = (Response.Forces, Response.Deformations, Response.Size);
        for (int at = 0; at < forces.Length; at += size)
        {
            for (int i = 0; i < size; i++)
            {
                output[2 * at + i] = forces[at + i];
                output[2 * at + size + i] = deformations[at + i];
            }
        }
    }

    public override IEnumerable<CornerGauge> Gauges(int element) => Response.Gauges(element);

    public override double Measure(int index) => Response.Measure(index);

    private static int[] SlotsOf(Beam[] beams, int perNode)
    {
        var slots = new int[2 * perNode * beams.Length];
        for (int i = 0; i < slots.Length; i++)
        {
            Beam beam = beams[i / (2 * perNode)];
            slots[i] = (i / perNode % 2 == 0 ? beam.First : beam.Last).FirstSlot + i % perNode;
        }

        return slots;
    }
}
