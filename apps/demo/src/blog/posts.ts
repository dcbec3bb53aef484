export interface Post {
  slug: string;
  title: string;
  summary: string;
  date: string;
  tags: string[];
  paragraphs: string[];
}

export const POSTS: Post[] = [
  {
    slug: "reading-the-tide",
    title: "Reading the tide",
    summary: "The rule of twelfths gives the depth under your keel, with no table at hand.",
    date: "2026-03-14",
    tags: ["tides", "navigation"],
    paragraphs: [
      "A tide does not rise evenly. It starts slowly, hurries through the middle hours, and slows again as it nears the top.",
      "Split the range into twelve parts. The first hour brings one of them, the second two, the third and fourth three each, the fifth two and the last one.",
      "So half of all the water moves in the two middle hours. That is when the stream runs hardest, and when a sandbank vanishes quickest.",
      "The rule assumes a plain six-hour tide. Estuaries and narrow sounds bend the curve, so there you want the local table after all.",
    ],
  },
  {
    slug: "knots-and-splices",
    title: 'Knots & "splices"',
    summary: "Three knots cover <nearly> everything, and one splice covers the rest.",
    date: "2026-05-02",
    tags: ["ropework"],
    paragraphs: [
      "The bowline makes a loop that holds and still unties. The clove hitch hangs a fender in a second. The figure of eight keeps a sheet in its block.",
      "Every knot weakens a rope, because it bends the fibres sharply. Where an eye is to stay for good, a splice keeps far more of the strength.",
      "Practise with your eyes shut. The night you need them will be dark.",
    ],
  },
  {
    slug: "night-passage",
    title: "A night passage",
    summary: "What the lights of other ships tell you, long before you see their hulls.",
    date: "2026-08-21",
    tags: ["lights", "navigation"],
    paragraphs: [
      "Red is to port and green to starboard. See both at once and the ship is coming straight at you.",
      "A white light above them is the masthead light, and means an engine. Two of them, the forward one lower, show a large ship and which way she points.",
      "Take a bearing, wait, and take another. If it has not changed, one of you has to.",
    ],
  },
];
