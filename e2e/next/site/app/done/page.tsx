export default function Page() {
  return <h1>All done</h1>;
}
