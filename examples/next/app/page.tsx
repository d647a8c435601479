import { Ingredients } from './Ingredients';
import { Card, title } from './page.css';

// A server component: its styles reach the page, and none of its code does.
export default function Page() {
  return (
    <Card>
      <h1 className={title}>Flatbread</h1>
      <span>Knead, rest for half an hour, and cook in a dry pan.</span>
      <Ingredients gramsEach={{ Flour: 60, Yoghurt: 50, Salt: 1 }} />
    </Card>
  );
}
