import { Badge, Button, Card } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import type { Plant } from './plants.js';
import type { Href } from './routes.js';
import './plant-page.css';

export const plantPage = ({ name, latin, sow, packets }: Plant, href: Href) => [
  html.h1().add(name),
  html.p().class('latin').add(latin),
  Card.build()
    .heading(`Sow in ${sow}`)
    .trailing(Badge.build().tone('success').text(`${packets} packets`))
    .add('Members may borrow up to five packets a season.')
    .footer(Button.build().label('Join to borrow').href(href('join'))),
];
