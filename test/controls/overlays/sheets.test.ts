import { test } from 'vitest';
import { ContentDialog, MessageDialog, ToolTipService } from 'skaml';
import { expectGolden } from '../../scenes.ts';
import { expectSheet } from '../../sheets.ts';

test('a flyout, a tool tip and teaching tips look right', () =>
  expectSheet(
    'overlays/tips',
    `<Canvas>
      <Button Content="Empty cart" Tag="Open">
        <Button.Flyout>
          <Flyout Placement="BottomEdgeAlignedLeft">
            <StackPanel Spacing="12"><TextBlock Text="Remove all items?" /><Button Content="Yes" /></StackPanel>
          </Flyout>
        </Button.Flyout>
      </Button>
      <Button Content="Hover" Canvas.Left="240" Canvas.Top="80" Tag="Open">
        <ToolTipService.ToolTip><ToolTip Content="A tool tip" /></ToolTipService.ToolTip>
      </Button>
      <Popup IsOpen="True" Canvas.Left="230" HorizontalOffset="10">
        <Border Padding="12,6" CornerRadius="4" Background="{ThemeResource AccentFillColorDefaultBrush}">
          <TextBlock Text="A popup" Foreground="{ThemeResource TextOnAccentFillColorPrimaryBrush}" />
        </Border>
      </Popup>
      <ContentControl Canvas.Left="150" Canvas.Top="290">
        <ContentControl.ContentTemplate>
          <DataTemplate>
            <Grid>
              <Button x:Name="save" Content="Save" />
              <TeachingTip IsOpen="True" Target="{Binding ElementName=save}" Title="Saved as you go"
                Subtitle="Your changes are kept, so you never have to press this." ActionButtonContent="Settings"
                CloseButtonContent="Got it" />
              <TeachingTip IsOpen="True" Target="{Binding ElementName=save}" PreferredPlacement="Bottom" Title="Tip"
                Subtitle="With an icon and a corner button.">
                <TeachingTip.IconSource><SymbolIconSource Symbol="Refresh" /></TeachingTip.IconSource>
              </TeachingTip>
            </Grid>
          </DataTemplate>
        </ContentControl.ContentTemplate>
      </ContentControl>
    </Canvas>`,
    [380, 430],
    (button) => (button.flyout ? button.flyout.showAt(button) : (ToolTipService.getToolTip(button).isOpen = true)),
  ));

test.each(['light', 'dark'])('a dialog looks right in the %s theme', (theme) =>
  expectGolden(
    `overlays/dialog-${theme}`,
    '<TextBlock Text="The page" Margin="8" />',
    { size: [460, 300], theme },
    (app) => {
      const dialog = new ContentDialog({
        title: 'Save your work?',
        content: 'Changes that you do not save are lost when the document closes.',
        primaryButtonText: 'Save',
        secondaryButtonText: "Don't save",
        closeButtonText: 'Cancel',
        defaultButton: 'Primary',
      });
      dialog.showAsync(app.root);
      return app.settle();
    },
  ),
);

test.each(['light', 'dark'])('a message dialog looks right in the %s theme, opened by the keyboard', (theme) =>
  expectGolden(`overlays/message-${theme}`, '<Grid />', { size: [380, 240], theme }, async (app) => {
    const message = new MessageDialog('Check the connection and try again.', 'Not sent');
    message.commands.push({ label: 'Try again' }, { label: 'Cancel' });
    await app.press('Enter');
    message.showAsync(app.root);
    await app.settle();
  }),
);
