import { type NavigateOptions, useLocation, useNavigate } from "react-router";
import type { User } from "../data/model";
import { filtersIn } from "../urls";

/** The filters in the URL, and a function that sets one of its parameters or takes it out. */
export function useFilters(user: User) {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  function setParam(name: string, value: string | undefined, options?: NavigateOptions) {
    const params = new URLSearchParams(search);
    if (value) params.set(name, value);
    else params.delete(name);
    return navigate({ pathname, search: `${params}` }, options);
  }
  return [filtersIn(new URLSearchParams(search), user), setParam] as const;
}
