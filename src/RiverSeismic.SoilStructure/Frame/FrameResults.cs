namespace RiverSeismic.SoilStructure;

/// <summary>Turns the numbers of a frame into the results of its members, storeys and in-plane walls.</summary>
/// <param name="grid">The nodes.</param>
/// <param name="skeletonAt">The M-φ curve of a member at a distance, or null where it is elastic.</param>
/// <param name="hingeRatio">The length of a plastic hinge over the member's thickness.</param>
internal sealed class FrameResults(BoxGrid grid, Func<BoxMember, double, MemberSkeleton?> skeletonAt, double hingeRatio)
{
    /// <summary>The members, with their movements measured from the state at rest.</summary>
    public MemberResponse[] Members(FrameValues values, Movement[] atRest) =>
    [
        .. grid.Members.Select((member, i) => new MemberResponse(
            member,
            Sections(member, values.Elements[i]),
            [.. member.Nodes.Select(node => Less(values.Nodes[node], atRest[node]))])),
    ];

    /// <summary>The storeys, with any drift that they have at rest.</summary>
    public StoreyDrift[] Storeys(FrameValues values) =>
    [
        .. grid.Geometry.Storeys.Select((bay, i) =>
            new StoreyDrift(i + 1, bay, [.. bay.Corners.Select(corner => values.Nodes[grid.NodeAt(corner.X, corner.Y)])])),
    ];

    public InPlaneWallResponse[] InPlaneWalls(FrameValues values) =>
    [
        .. grid.Geometry.Cells.Where(cell => cell.Cell.InPlaneWall is not null).Select((cell, i) =>
            new InPlaneWallResponse(cell, values.PanelShears[i] * grid.Geometry.BlockLength / cell.Cell.InPlaneWall!.Count)),
    ];

    private static Movement Less(Movement total, Movement rest) => new(total.U - rest.U, total.V - rest.V, total.Theta - rest.Theta);

    // After yield, curvature gathers in whichever element is shortest, so its plastic part is averaged over the length of a hinge.
    private double HingeCurvature(MemberGrid member, ElementValues[] elements, double distance, double length, int sign)
    {
        (double first, double last) = (member.Distances[member.First], member.Distances[member.Last]);
        length = Math.Min(length, last - first);
        double from = Math.Clamp(distance - (length / 2), first, Math.Max(first, last - length));
        double Overlap(double start, double end) => Math.Max(0, Math.Min(end, from + length) - Math.Max(start, from));
        double rotation = 0;
        for (int i = 0; i < elements.Length; i++)
        {
            int element = member.First + i;
            double middle = member.MiddleOf(element);
            double yield = skeletonAt(member.Member, middle)!.Side(sign).Yield.Strain;
            rotation += Math.Max(0, (sign * elements[i].StartCurvature) - yield) * Overlap(member.Distances[element], middle);
            rotation += Math.Max(0, (sign * elements[i].EndCurvature) - yield) * Overlap(middle, member.Distances[element + 1]);
        }

        return rotation / length;
    }

    private List<StripForces> Sections(MemberGrid member, ElementValues[] elements)
    {
        double[] shears = [.. elements.Select((values, i) => (values.EndMoment - values.StartMoment) / member.LengthOf(member.First + i))];
        var sections = new List<StripForces>(2 * elements.Length);
        for (int i = 0; i < elements.Length; i++)
        {
            int element = member.First + i;
            BoxSection section = member.Member.SectionAt(member.MiddleOf(element));
            MemberSkeleton? skeleton = skeletonAt(member.Member, member.MiddleOf(element));
            ElementValues values = elements[i];
            Add(element, values.StartMoment, values.StartCurvature, Slope(member, shears, i, -1) ?? Slope(member, shears, i, 1) ?? 0);
            Add(element + 1, values.EndMoment, values.EndCurvature, Slope(member, shears, i, 1) ?? Slope(member, shears, i, -1) ?? 0);

            void Add(int node, double moment, double curvature, double slope)
            {
                double shear = shears[i] + (slope * (member.Distances[node] - member.MiddleOf(element)));
                double phi = skeleton is null ? moment / section.BendingRigidity : CurvatureAt(member.Distances[node], moment, curvature);
                sections.Add(new StripForces(section, member.Distances[node], (values.Axial, shear, moment), phi) { Skeleton = skeleton });
            }

            double CurvatureAt(double distance, double moment, double atGaussPoint)
            {
                // The moment peaks at the end of an element, beyond its Gauss point.
                double least = Math.CopySign(skeleton!.Side(moment).LeastCurvature(Math.Abs(moment)), moment);
                double yield = skeleton.Side(atGaussPoint).Yield.Strain;
                if (Math.Abs(atGaussPoint) <= yield)
                {
                    return least;
                }

                int sign = Math.Sign(atGaussPoint);
                double hinge = yield + HingeCurvature(member, elements, distance, hingeRatio * section.Thickness.Meters, sign);
                return hinge > Math.Abs(least) ? sign * hinge : least;
            }
        }

        return sections;
    }

    // Loads act at the nodes, so an element has the shear of its middle. It runs straight from there to the middle of the next
    // element, unless a point force stands between them.
    private double? Slope(MemberGrid member, double[] shears, int i, int toward)
    {
        int element = member.First + i;
        int sharedNode = member.Nodes[toward > 0 ? element + 1 : element];
        return i + toward < 0 || i + toward >= shears.Length || grid.PointForceNodes.Contains(sharedNode)
            ? null
            : (shears[i + toward] - shears[i]) / (member.MiddleOf(element + toward) - member.MiddleOf(element));
    }
}
