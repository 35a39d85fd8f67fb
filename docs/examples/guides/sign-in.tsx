import { ensure } from "headwater";
import { useRead, useWrite } from "headwater/react";
import { Navigate, Outlet, redirect } from "react-router";
import { currentUser, logOut, myBooks, session, signIn } from "./session";

function MyBooks() {
  const { data } = useRead(myBooks);
  return <p>{data?.length} books</p>;
}

// #region routes
function SignInPage() {
  const { data: user } = useRead(currentUser);
  const [submit, { pending, error }] = useWrite(signIn);
  if (user) return <Navigate to="/" replace />;
  return (
    <form
      action={(form) => {
        submit({ user: `${form.get("user")}`, password: `${form.get("password")}` });
      }}
    >
      <input name="user" aria-label="User" />
      <input name="password" aria-label="Password" type="password" />
      <button disabled={pending}>Sign in</button>
      {error && <p role="alert">Couldn't sign in.</p>}
    </form>
  );
}

function SignedInLayout() {
  const { data: user } = useRead(currentUser);
  if (!user) return <Navigate to="/sign-in" replace />;
  return (
    <>
      <button onClick={logOut}>Log out {user}</button>
      <Outlet />
    </>
  );
}

async function loadMyBooks() {
  if (!session.readSync().user) throw redirect("/sign-in");
  await ensure(myBooks);
}

export const routes = [
  { path: "/sign-in", element: <SignInPage /> },
  {
    element: <SignedInLayout />,
    hydrateFallbackElement: <p>Loading…</p>,
    children: [
      { path: "/", loader: loadMyBooks, element: <MyBooks />, errorElement: <p>Couldn't load.</p> },
    ],
  },
];
// #endregion
