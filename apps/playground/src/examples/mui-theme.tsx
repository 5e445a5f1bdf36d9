import { createTheme, ThemeProvider } from '@mui/material/styles';
import type {} from '@mui/material/themeCssVarsAugmentation';
import type { PropsWithChildren, ReactElement } from 'react';
import { MuiKit } from './mui-kit.tsx';

const theme = createTheme({
  colorSchemes: { light: true, dark: true },
  cssVariables: { colorSchemeSelector: '[data-theme="%s"]' },
  typography: { fontFamily: 'inherit' },
});

/** The kit in the playground's light or dark theme. */
export function ThemedMuiKit({
  children,
}: PropsWithChildren): ReactElement {
  return (
    <ThemeProvider
      theme={theme}
      colorSchemeNode={null}
      storageManager={null}
    >
      <MuiKit>{children}</MuiKit>
    </ThemeProvider>
  );
}
