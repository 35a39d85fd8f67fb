/** @jest-environment jsdom */
import { fireEvent, render, screen } from "@testing-library/react";
import { Cart } from "./client-state";

test("the cart's total joins its items with the prices", async () => {
  render(<Cart />);
  fireEvent.click(screen.getByText("Add Emma"));
  fireEvent.click(screen.getByText("Add Emma"));
  fireEvent.click(screen.getByText("Cart (2)"));
  expect((await screen.findByText(/Total: [1-9]/)).textContent).toBe("Total: 16");
});
