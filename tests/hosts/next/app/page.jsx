import { Badge } from 'tansy-ui/react';

export default function Home() {
  return <Badge>Open all year</Badge>;
}
