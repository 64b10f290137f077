namespace RiverSeismic.Checks.Gate;

/// <summary>The rigidities that the user gave for piers and columns, each beside the derived one.</summary>
internal static class GivenRigidities
{
    public static IEnumerable<Traced> Of(GateResponse response)
    {
        foreach ((Text name, UprightMember member) in GateChapters.Uprights(response.Structure))
        {
            foreach (DirectionResponse direction in response.Directions)
            {
                MemberConstants? given = member.Given(direction.Direction);
                FlexuralRigidity gross = member.Section.Rigidity(SectionCatalogue.FaceToward(direction.Direction));
                Traced<FlexuralRigidity> Given(FlexuralRigidity value, Text level) =>
                    Traced.Given("EI", value, new Text("Rigidity", "曲げ剛性").With(Text.Join(name, direction.Direction.ToText(), level)));
                if (given?.Level1Rigidity is FlexuralRigidity uncracked)
                {
                    yield return Given(uncracked, new Text("level 1", "レベル1")).InPlaceOf(gross);
                }

                if (given?.Level2Rigidity is FlexuralRigidity cracked)
                {
                    Traced<FlexuralRigidity> value = Given(cracked, new Text("level 2", "レベル2"));
                    yield return direction.Level2Cases.FirstOrDefault() is Level2Case result
                        ? value.InPlaceOf(DerivedRigidity(result, member) ?? gross)
                        : value;
                }
            }
        }
    }

    /// <summary>The yield rigidity of a member in a portal or box. A cantilever keeps its gross one.</summary>
    private static FlexuralRigidity? DerivedRigidity(Level2Case result, UprightMember member)
    {
        GateFrame frame = result.Path.Frame;
        Carrier carrier = member is Pier pier
            ? new(GateMember.Pier, frame.Plane.Structure.Piers.ToList().IndexOf(pier))
            : new(GateMember.Column);
        UprightHinges hinges = frame.Kind.Hinges![carrier];
        return hinges.YieldRigidity is double total ? FlexuralRigidity.FromNewtonSquareMeters(total / hinges.Foot.Section.Count) : null;
    }
}
