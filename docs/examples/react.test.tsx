/** @jest-environment jsdom */
import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import { createShelf } from "./react";

test("the shelf searches with no blank list, and adds a title", async () => {
  const titles = ["Emma", "Persuasion"];
  const search = jest.fn(async (text) => titles.filter((title) => title.includes(text)));
  const Shelf = createShelf({ search, add: async (title) => void titles.push(title) });
  const shown = () => screen.queryAllByRole("listitem").map((item) => item.textContent);
  const options = { timeout: 20_000 };

  render(<Shelf />);
  await waitFor(() => expect(shown()).toEqual(["Emma", "Persuasion"]), options);
  for (const value of ["San", "Sanditon"]) {
    fireEvent.change(screen.getByLabelText("Title"), { target: { value } });
  }
  expect(shown()).toEqual(["Emma", "Persuasion"]);
  await waitFor(() => expect(shown()).toEqual([]), options);

  fireEvent.click(screen.getByText("Add"));
  expect(shown()).toEqual(["Sanditon"]);
  await waitFor(() => expect(screen.getByText("Add").disabled).toBe(false), options);
  expect(search.mock.calls.map(([text]) => text)).toEqual(["", "Sanditon", "Sanditon"]);
});
