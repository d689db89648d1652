/** The controls of WinUI 3, Uno and the Uno Toolkit, in the notation that `winui.ts` reads. */
export const controlTypes = `
Control < FrameworkElement $Chrome $Font = DefaultStyleResourceUri ElementSoundMode {Horizontal,Vertical}ContentAlignment
  IsEnabled{,Changed} IsFocusEngage{d,mentEnabled} IsTemplate{Focus,KeyTip}Target RequiresPointer TabNavigation Template
  Focus{Engaged,Disengaged}
$Header = Header{,Template}
$Field < Control $Header = Description HeaderPlacement PlaceholderText PreventKeyboardDisplayOnProgrammaticFocus
  Selection{Flyout,HighlightColor} TextReadingOrder InputScope
$Command = Command{,Parameter}
UserControl < Control = _ Content
Page < UserControl = {Top,Bottom}AppBar Frame NavigationCacheMode
ContentControl FlyoutPresenter ListViewHeaderItem GridViewHeaderItem PivotHeaderItem GroupItem < Control $Content = IsDefaultShadowEnabled
Frame < ContentControl = CacheSize CanGo{Back,Forward} IsNavigationStackEnabled Navigat{ed,ing,ionFailed,ionStopped} SourcePageType
ButtonBase < ContentControl $Command = Click{,Mode} Is{PointerOver,Pressed}
Button DropDownButton < ButtonBase = Flyout
HyperlinkButton < ButtonBase = NavigateUri
RepeatButton < ButtonBase = Delay Interval
ToggleButton CheckBox < ButtonBase = Checked Indeterminate Is{Checked,ThreeState} Unchecked
RadioButton < ToggleButton = GroupName
RadioButtons < Control $Header = _ Item{s,sSource,Template} MaxColumns Select{edIndex,edItem,ionChanged}
SplitButton ToggleSplitButton < ContentControl $Command = Click Flyout IsChecked{,Changed}
ToggleSwitch < Control $Header = _ IsOn {On,Off}Content{,Template} Toggled
RangeBase < Control = {Large,Small}Change Maximum Minimum Value{,Changed}
Slider < RangeBase $Header = IntermediateValue Is{DirectionReversed,ThumbToolTipEnabled} Orientation SnapsTo StepFrequency
  ThumbToolTipValueConverter Tick{Frequency,Placement}
ProgressBar < RangeBase = IsIndeterminate Show{Error,Paused}
ProgressRing < RangeBase = Is{Active,Indeterminate} {Determinate,Indeterminate}Source
ScrollBar < RangeBase = IndicatorMode Orientation Scroll ViewportSize
Thumb < Control = Drag{Completed,Delta,Started} IsDragging
TickBar < FrameworkElement = Fill
TextBox RichEditBox < $Field = AcceptsReturn BeforeTextChanging CharacterCasing ContextMenuOpening {Copying,Cutting}ToClipboard
  CandidateWindowBoundsChanged ClipboardCopyFormat DesiredCandidateWindowAlignment DisabledFormattingAccelerators
  {,Horizontal}TextAlignment Is{ColorFontEnabled,ReadOnly,SpellCheckEnabled,TextPredictionEnabled} MaxLength Paste
  PlaceholderForeground SelectedText Selection{Changed,Changing,HighlightColorWhenNotFocused,Length,Start}
  Text{,Changed,Changing,Wrapping} TextComposition{Changed,Ended,Started}
TextBoxExtensions = InputReturnType
PasswordBox < $Field = ContextMenuOpening IsPasswordRevealButtonEnabled MaxLength Password{,Changed,Changing,Char,RevealMode} Paste
NumberBox < $Field = AcceptsExpression IsWrapEnabled {Large,Small}Change Maximum Minimum NumberFormatter SpinButtonPlacementMode
  Text{,Alignment} ValidationMode Value{,Changed}
ItemsControl MenuFlyoutPresenter CommandBarOverflowPresenter < Control = _ DisplayMemberPath GroupStyle{,Selector}
  ItemContainer{Style,StyleSelector,Transitions} Item{s,sPanel,sSource,Template,TemplateSelector} IsDefaultShadowEnabled
ItemsPresenter < FrameworkElement = {Header,Footer}{,Template,Transitions} Padding
GroupStyle = ContainerStyle{,Selector} Header{ContainerStyle,Template,TemplateSelector} HidesIfEmpty Panel
AutoSuggestBox < ItemsControl $Field = AutoMaximizeSuggestionArea IsSuggestionListOpen LightDismissOverlayMode
  MaxSuggestionListHeight Query{Icon,Submitted} SuggestionChosen Text{,BoxStyle,Changed,MemberPath} UpdateTextOnSelect
Selector! < ItemsControl = IsSynchronizedWithCurrentItem Select{edIndex,edItem,edValue,edValuePath,ionChanged}
SelectorItem {ComboBox,ListBox,ListView,GridView,FlipView}Item < ContentControl = IsSelected
ComboBox < Selector $Field = DropDown{Closed,Opened} Is{DropDownOpen,Editable,TextSearchEnabled} LightDismissOverlayMode
  MaxDropDownHeight PlaceholderForeground Selection{BoxItem,BoxItemTemplate,ChangedTrigger} Text{,BoxStyle,Submitted}
  DropDownPreferredPlacement
FlipView < Selector = UseTouchAnimationsForAllNavigation
ListBox < Selector = SelectedItems SelectionMode SingleSelectionFollowsFocus
ListViewBase! ListView GridView TabViewListView < ListBox = Can{Drag,Reorder}Items Choosing{GroupHeader,Item}Container ContainerContentChanging
  DataFetchSize DragItems{Completed,Starting} {Header,Footer}{,Template,Transitions} IncrementalLoading{Threshold,Trigger}
  Is{ActiveView,ItemClickEnabled,MultiSelectCheckBoxEnabled,SwipeEnabled,ZoomedInView} ItemClick ReorderMode ShowsScrollingPlaceholders
{List,Grid}ViewItemPresenter NavigationViewItemPresenter < ContentPresenter = *
ItemsRepeater < FrameworkElement = _ Animator Element{Clearing,IndexChanged,Prepared} {Horizontal,Vertical}CacheLength
  Item{sSource,Template,TransitionProvider} Layout
ItemsRepeaterScrollHost < FrameworkElement = _ {Horizontal,Vertical}AnchorRatio ScrollViewer
Layout! VirtualizingLayout! NonVirtualizingLayout!
StackLayout = DisableVirtualization IsVirtualizationEnabled Orientation Spacing
UniformGridLayout = Items{Justification,Stretch} MaximumRowsOrColumns Min{ColumnSpacing,ItemHeight,ItemWidth,RowSpacing} Orientation
ColumnMajorUniformToLargestGridLayout = {Column,Row}Spacing MaxColumns
LinedFlowLayout FlowLayout = *
ItemsView < Control = IsItemInvokedEnabled Item{Invoked,sSource,Template,TransitionProvider} Layout Selection{Changed,Mode}
  VerticalScrollController
ItemContainer < Control = _ Child IsSelected
TreeView < Control = Can{Drag,Reorder}Items Collapsed DragItems{Completed,Starting} Expanding RootNodes
  ItemContainer{Style,StyleSelector,Transitions} Item{Invoked,sSource,Template,TemplateSelector} Select{edItem,edNode,ionChanged,ionMode}
TreeViewNode = Children Content HasUnrealizedChildren IsExpanded
TreeViewItem < SelectorItem = {Collapsed,Expanded}Glyph Glyph{Brush,Opacity,Size} HasUnrealizedChildren IsExpanded ItemsSource
ScrollViewer < ContentControl = AnchorRequested BringIntoViewOnFocusChange CanContentRenderOutsideBounds
  Computed{Horizontal,Vertical}ScrollBarVisibility DirectManipulation{Completed,Started} {Extent,Scrollable,Viewport}{Width,Height}
  {Horizontal,Vertical}{AnchorRatio,Offset,ScrollBarVisibility,ScrollMode,SnapPointsAlignment,SnapPointsType}
  Is{Horizontal,Vertical}{Rail,ScrollChaining}Enabled Is{DeferredScrolling,ScrollInertia,ZoomChaining,ZoomInertia}Enabled
  {Left,Top,TopLeft}Header {Min,Max,}ZoomFactor ReduceViewportForCoreInputViewOcclusions View{Changed,Changing}
  Zoom{Mode,SnapPoints,SnapPointsType} UpdatesMode ShouldFallBackToNativeScrollBars
ScrollContentPresenter < ContentPresenter = CanContentRenderOutsideBounds Can{Horizontally,Vertically}Scroll SizesContentToTemplatedParent
ScrollView ScrollPresenter < Control = _ AnchorRequested BringingIntoView Content{,Orientation} ExtentChanged IgnoredInputKinds
  {Horizontal,Vertical}{AnchorRatio,Offset,ScrollBarVisibility,ScrollChainMode,ScrollMode,ScrollRailMode} {Min,Max,}ZoomFactor
  {Scroll,Zoom}{AnimationStarting,Completed} StateChanged ViewChanged Zoom{ChainMode,Mode}
FlyoutBase! = AllowFocus{OnInteraction,WhenDisabled} AreOpenCloseAnimationsEnabled AttachedFlyout Clos{ed,ing} ElementSoundMode IsOpen
  LightDismissOverlay{Mode,Background} Open{ed,ing} OverlayInputPassThroughElement Placement ShouldConstrainToRootBounds ShowMode SystemBackdrop
Flyout < FlyoutBase = _ Content FlyoutPresenterStyle
MenuFlyout < FlyoutBase = _ Items MenuFlyoutPresenterStyle
CommandBarFlyout TextCommandBarFlyout < FlyoutBase = _ AlwaysExpanded {Primary,Secondary}Commands
{Date,Time,List,}PickerFlyout < FlyoutBase = *
MenuFlyoutItem < Control $Command = _ Click Icon KeyboardAcceleratorTextOverride Text
{Toggle,Radio}MenuFlyoutItem < MenuFlyoutItem = AreCheckStatesEnabled GroupName IsChecked
MenuFlyoutSubItem MenuBar MenuBarItem < Control = _ Icon Items Text Title
MenuFlyoutSeparator MenuFlyoutItemBase! < Control
ToolTip < ContentControl = Closed {Horizontal,Vertical}Offset IsOpen Opened Placement{,Rect,Target}
ContentDialog < ContentControl = {Close,Primary,Secondary}Button{Click,Command,CommandParameter,Style,Text} Clos{ed,ing} DefaultButton
  FullSizeDesired Is{Primary,Secondary}ButtonEnabled Opened Title{,Template}
AppBar < ContentControl = Clos{ed,ing,edDisplayMode} Is{Open,Sticky} LightDismissOverlayMode Open{ed,ing}
CommandBar < AppBar = CommandBarOverflowPresenterStyle DefaultLabelPosition DynamicOverflowItemsChanging IsDynamicOverflowEnabled
  OverflowButtonVisibility {Primary,Secondary}Commands
$AppBarItem = DynamicOverflowOrder Icon Is{Compact,InOverflow} KeyboardAcceleratorTextOverride Label{,Position}
AppBarButton < Button $AppBarItem
AppBarToggleButton < ToggleButton $AppBarItem
AppBarSeparator AppBarElementContainer < ContentControl $AppBarItem
IconElement! IconSource! < FrameworkElement = Foreground
FontIcon FontIconSource < IconElement $Font = Glyph MirroredWhenRightToLeft
SymbolIcon SymbolIconSource < IconElement = Symbol
BitmapIcon BitmapIconSource < IconElement = ShowAsMonochrome UriSource
PathIcon PathIconSource < IconElement = Data
ImageIcon ImageIconSource < IconElement = {,Image}Source
AnimatedIcon AnimatedIconSource < IconElement = _ FallbackIconSource MirroredWhenRightToLeft Source State
IconSourceElement < IconElement = _ IconSource
Animated{Accept,Back,ChevronDownSmall,ChevronRightDownSmall,ChevronUpDownSmall,Find,GlobalNavigationButton,Settings}VisualSource
Expander < ContentControl $Header = Collapsed Expand{Direction,ing} HeaderTemplateSelector IsExpanded
SplitView < Control = _ {Compact,Open}PaneLength Content DisplayMode IsPaneOpen LightDismissOverlayMode
  Pane{,Background,Closed,Closing,Opened,Opening,Placement}
NavigationView < ContentControl $Header = AlwaysShowHeader AutoSuggestBox BackRequested Collapsed {Compact,Expanded}ModeThresholdWidth
  {Compact,Open}PaneLength ContentOverlay DisplayMode{,Changed} Expanding {,Footer}MenuItems{,Source} ItemInvoked OverflowLabelMode
  Is{BackButtonVisible,BackEnabled,PaneOpen,PaneToggleButtonVisible,PaneVisible,SettingsVisible,TitleBarAutoPaddingEnabled}
  MenuItem{ContainerStyle,Template}{,Selector} Pane{Closed,Closing,CustomContent,DisplayMode,Footer,Header,Opened,Opening,Title}
  PaneToggleButtonStyle Select{edItem,ionChanged,ionFollowsFocus} ShoulderNavigationEnabled
NavigationViewItem{,Header,Separator} < SelectorItem = HasUnrealizedChildren Icon InfoBadge Is{ChildSelected,Expanded}
  MenuItems{,Source} SelectsOnInvoked
Pivot < Selector = HeaderTemplate Is{HeaderItemsCarouselEnabled,Locked} {Left,Right}Header{,Template} Title{,Template}
  PivotItem{Loaded,Loading,Unloaded,Unloading}
PivotItem < ContentControl = Header
TabView < Control = _ AddTabButton{Click,Command,CommandParameter} AllowDropTabs Can{Drag,Reorder,TearOut}Tabs CloseButtonOverlayMode
  IsAddTabButtonVisible Select{edIndex,edItem,ionChanged} TabStrip{Header,Footer}{,Template} TabStrip{DragOver,Drop} TabWidthMode
  Tab{CloseRequested,DragCompleted,DragStarting,DroppedOutside,Items,ItemsChanged,ItemsSource,ItemTemplate,ItemTemplateSelector}
TabViewItem < SelectorItem $Header = CloseRequested IconSource IsClosable
SelectorBar < Control = _ Items Select{edItem,ionChanged}
SelectorBarItem < ItemContainer = Icon Text
BreadcrumbBar < Control = Item{Clicked,sSource,Template}
BreadcrumbBarItem < ContentControl
InfoBar < Control = _ ActionButton CloseButton{Click,Command,CommandParameter,Style} Clos{ed,ing} Content{,Template} IconSource
  Is{Closable,IconVisible,Open} Message Opened Severity Title
InfoBadge < Control = IconSource Value
TeachingTip < ContentControl = {Action,Close}Button{Click,Command,CommandParameter,Content,Style} Clos{ed,ing} HeroContent{,Placement}
  IconSource Is{LightDismissEnabled,Open} PlacementMargin PreferredPlacement ShouldConstrainToRootBounds Subtitle TailVisibility Target Title
PersonPicture < Control = Badge{Glyph,ImageSource,Number,Text} Contact DisplayName Initials IsGroup PreferSmallImage ProfilePicture
RatingControl < Control = Caption InitialSetValue Is{ClearEnabled,ReadOnly} ItemInfo MaxRating PlaceholderValue Value{,Changed}
RatingItem{Font,Image}Info = {,Disabled,Placeholder,PointerOver,PointerOverPlaceholder,Unset}{Glyph,Image}
ColorPicker ColorSpectrum < Control = Color{,Changed,SpectrumComponents,SpectrumShape} Components HsvColor Shape Orientation PreviousColor
  Is{AlphaEnabled,AlphaSliderVisible,AlphaTextInputVisible,HexInputVisible,MoreButtonVisible} {Min,Max}{Hue,Saturation,Value}
  IsColor{ChannelTextInput,Preview,Slider,Spectrum}Visible
DatePicker < Control $Header = CalendarIdentifier {,Selected}Date{,Changed} {Day,Month,Year}{Format,Visible} {Min,Max}Year
  LightDismissOverlay{Mode,Background} Orientation UseNativeStyle FlyoutPresenterStyle
TimePicker < Control $Header = ClockIdentifier LightDismissOverlay{Mode,Background} MinuteIncrement {,Selected}Time{,Changed}
  UseNativeStyle FlyoutPresenterStyle FlyoutPlacement
CalendarDatePicker < $Field = Calendar{Identifier,ViewDayItemChanging,ViewStyle} Closed Date{,Changed,Format} DayOfWeekFormat DisplayMode
  FirstDayOfWeek Is{CalendarOpen,GroupLabelVisible,OutOfScopeEnabled,TodayHighlighted} LightDismissOverlayMode {Min,Max}Date Opened
CalendarView{,DayItem} < Control = *
PipsPager < Control = MaxVisiblePips {Next,Previous}Button{Style,Visibility} {Normal,Selected}PipStyle NumberOfPages Orientation
  Selected{IndexChanged,PageIndex} WrapMode
RefreshContainer < ContentControl = PullDirection RefreshRequested Visualizer
SwipeControl < ContentControl = {Left,Right,Top,Bottom}Items
SwipeItems = _ Mode
SwipeItem < $Command = Background BehaviorOnInvoked Foreground IconSource Invoked Text
AnimatedVisualPlayer AnnotatedScrollBar Hub HubSection InkCanvas InkToolbar MapControl MediaElement MediaPlayerElement
  MediaPlayerPresenter MediaTransportControls PagerControl ParallaxView RefreshVisualizer SemanticZoom TitleBar TreeViewList
  TwoPaneView WebView WebView2 Glyphs LoopingSelector {Date,Time}PickerFlyoutPresenter < Control = *
Lottie{,Themable}VisualSource ThemableLottieVisualSource BindableDrawerLayout Picker Popover NativeCommandBarPresenter
  NativeFramePresenter NativePivotPresenter SKCanvasElement CommandBarExtensions UIElementExtensions = *
ElevatedView < Control = _ ElevatedContent Elevation ShadowColor
VisibleBoundsPadding = PaddingMask
AutoLayout < RelativePanel = CounterAlignment CounterLength CounterAxisAlignment IsIndependentLayout IsReverseZIndex Justify
  Orientation PrimaryAlignment PrimaryAxisAlignment PrimaryLength Spacing
SafeArea < ContentControl = Insets Mode
NavigationBar < ContentControl = Clos{ed,ing,edDisplayMode} DefaultLabelPosition Is{DynamicOverflowEnabled,Open,Sticky}
  LightDismissOverlayMode MainCommand{,Mode,Style} Open{ed,ing} OverflowButtonVisibility {Primary,Secondary}Commands Subtitle
TabBar < Selector = Orientation SelectionIndicator{Content,ContentTemplate,Placement,PresenterStyle,TransitionMode}
TabBarItem < SelectorItem $Command = Badge{Value,Visibility} Click Flyout Icon IsSelectable
Chip < ToggleButton = CanRemove Elevation Icon{,Template} IsCheckable Remove{Command,CommandParameter,d} Removing
ChipGroup < Selector = CanRemove IconTemplate Item{Checked,Click,Removed,Removing,Unchecked} SelectedItems Selection{MemberPath,Mode}
Card < Control = {Avatar,Header,Icons,Media,SubHeader,Supporting}Content{,Template} Elevation IsClickable ShadowColor
CardContentControl < ContentControl = Elevation IsClickable ShadowColor
Divider < Control = SubHeader{,Foreground}
DrawerControl < ContentControl = Drawer{Background,Content,Depth} EdgeSwipeDetectionLength FitToDrawerContent
  Is{GestureEnabled,LightDismissEnabled,Open} LightDismissOverlayBackground OpenDirection
LoadingView ExtendedSplashScreen < ContentControl = LoadingContent{,Template,TemplateSelector} Platforms Source UseTransitions Window
ShadowContainer < ContentControl = Shadows
Shadow = BlurRadius Color IsInner Offset{X,Y} Opacity Spread
ResponsiveView < ContentControl = {Narrowest,Narrow,Normal,Wide,Widest}Template ResponsiveLayout
Responsive{,Extension,Layout} = Layout Narrowest Narrow Normal Wide Widest
FeedView < Control = _ {Error,None,Progress,Undefined,Value}Template Refresh RefreshingState Source State VisualStateSelector
{Command,Control,FlipView,Input,ItemsRepeater,Progress,Resource,ScrollBar,Selector,TabBarItem,VisualStateManager}Extensions
  {Ancestor,ItemsControl}Binding{,Extension} CompositeLoadableSource DrawerFlyoutPresenter LoadableSource StatusBar
  TabBar{ListPanel,SelectionIndicatorPresenter,SelectorBehavior} ZoomContentControl Navigation Region
  {Material,Cupertino}{Theme,ToolkitTheme,Colors,Fonts,Resources} ToolkitResources = *
`;
