/** Someone who can log in and be assigned issues. */
export interface TrackerUser {
  id: number;
  name: string;
}

/** The people who look after one part of the product. */
export interface Team {
  id: number;
  name: string;
  memberIds: number[];
}

export const STATUSES = ["open", "in-progress", "done"] as const;
export const PRIORITIES = ["low", "medium", "high", "urgent"] as const;

export interface Comment {
  id: number;
  author: TrackerUser;
  text: string;
}

export interface Attachment {
  /** It can't be guessed, so whoever has it may download the file. */
  id: string;
  name: string;
  size: number;
}

/** An issue as the server keeps it. Stars are kept by user, apart from it. */
export interface Issue {
  id: number;
  title: string;
  description: string;
  status: (typeof STATUSES)[number];
  priority: (typeof PRIORITIES)[number];
  teamId: number;
  assigneeId: number | null;
  comments: Comment[];
  attachments: Attachment[];
}

const NAMES = `Jane Austen, Mary Shelley, Herman Melville, Emily Dickinson, Leo Tolstoy, George Eliot,
  Jules Verne, Edith Wharton, Mark Twain, Charlotte Brontë, Anton Chekhov, Kate Chopin, Oscar Wilde,
  Louisa Alcott, Franz Kafka, Willa Cather, Victor Hugo, Elizabeth Gaskell, Walt Whitman,
  Christina Rossetti, Natsume Sōseki, Selma Lagerlöf, Henrik Ibsen, George Sand, Machado de Assis,
  Phillis Wheatley, Rabindranath Tagore, Katherine Mansfield, Frederick Douglass, Aphra Behn`;

/** The product is an online bookshop. Each team has its own parts of it. */
const PARTS = {
  Checkout: [
    "Basket",
    "Gift card form",
    "Payment step",
    "Order summary",
    "Address form",
    "Coupon field",
  ],
  Search: [
    "Search box",
    "Author filter",
    "Results page",
    "ISBN lookup",
    "Suggestion list",
    "Sort menu",
  ],
  Reader: [
    "Bookmark list",
    "Page slider",
    "Footnote popup",
    "Night theme",
    "Table of contents",
    "Highlighter",
  ],
  Accounts: [
    "Login page",
    "Wish list",
    "Password reset",
    "Order history",
    "Profile editor",
    "Invoice export",
  ],
  Catalogue: [
    "Cover gallery",
    "Series page",
    "Review form",
    "Stock badge",
    "Price editor",
    "Sample preview",
  ],
};

const FAULTS = [
  "loses focus",
  "shows stale data",
  "is slow to open",
  "overlaps the footer",
  "ignores the Enter key",
  "flickers",
  "resets itself",
  "cuts off long titles",
  "shows the wrong language",
  "stays empty",
  "scrolls to the top",
];
const OCCASIONS = [
  "after going back",
  "on narrow screens",
  "on a slow connection",
  "in a second tab",
  "after logging in",
  "at 200% zoom",
  "in right-to-left layouts",
  "on the first visit",
  "after rotating the device",
];

export const sampleUsers = (): TrackerUser[] =>
  NAMES.split(/,\s+/).map((name, at) => ({ id: at + 1, name }));

export const sampleTeams = (): Team[] =>
  Object.keys(PARTS).map((name, at, all) => ({
    id: at + 1,
    name,
    memberIds: sampleUsers().flatMap(({ id }) => ((id - 1) % all.length === at ? id : [])),
  }));

/** Issues numbered from 1, the same ones each time. */
export function sampleIssues(count: number): Issue[] {
  let seed = 1;
  const pick = <Item>(items: readonly Item[]): Item => {
    seed = (seed * 48_271) % 2_147_483_647;
    return items[seed % items.length]!;
  };
  const teams = sampleTeams();
  return Array.from({ length: count }, (_, at) => {
    const team = pick(teams);
    const part = pick(PARTS[team.name as keyof typeof PARTS]);
    const [fault, occasion] = [pick(FAULTS), pick(OCCASIONS)];
    const status = pick(["open", ...STATUSES] as const);
    const often = pick(["every time", "about one time in three", "now and then"]);
    const since = pick(["the last release", "the redesign", "the move to the new servers"]);
    return {
      id: at + 1,
      title: `${part} ${fault} ${occasion}`,
      description: `The ${part.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())} ${fault} ${occasion}. It happens ${often}, and reloading the page puts it right.\n\nCustomers have been reporting it since ${since}.`,
      status,
      priority: pick(["low", "medium", "medium", "high", ...PRIORITIES] as const),
      teamId: team.id,
      assigneeId: pick(status === "open" ? [null, null, ...team.memberIds] : team.memberIds),
      comments: [],
      attachments: [],
    };
  });
}
