import Link from 'next/link';
import { TansyProvider } from 'tansy-ui/react';

export const metadata = { title: 'Inn', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/" prefetch={false}>
            Home
          </Link>{' '}
          <Link href="/booking" prefetch={false}>
            Booking
          </Link>
        </nav>
        <TansyProvider locale="en">
          <main>{children}</main>
        </TansyProvider>
      </body>
    </html>
  );
}
