export default function NotFound() {
  return <section>No such book</section>;
}
