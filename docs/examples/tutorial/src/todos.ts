import { Fetch } from "headwater/http";

export interface Todo {
  id: number;
  text: string;
  completed: boolean;
}

export const baseUrl = "http://localhost:3001";

export const todos = new Fetch<Todo[]>({ id: "todos", baseUrl, url: "/todos", staleTime: 0 });
